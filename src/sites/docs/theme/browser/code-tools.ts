// Gives each block of code a copy button, and paints its marked lines.
import { all, element } from './dom.ts';

const SESSION = /^language-(console|shell-?session|(ba)?sh-session|terminal)\b/;
const COPIED_FOR_MS = 1600;

/** Of a shell session, the commands without their prompts and output. */
function textToCopy(pre: HTMLElement): string {
  const text = (pre.textContent ?? '').replace(/\n$/, '');
  const commands = SESSION.test(pre.firstElementChild?.className ?? '') && text.match(/^\$ (.*\\\n)*.*/gm);
  return commands ? commands.map((command) => command.slice(2)).join('\n') : text;
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Only secure origins have the clipboard, and a site on an intranet may not be one.
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
    };
    document.addEventListener('copy', fill);
    const isCopied = document.execCommand('copy');
    document.removeEventListener('copy', fill);
    return isCopied;
  }
}

function copyButton(pre: HTMLElement): HTMLElement {
  const status = element('span', { role: 'status' });
  const button = element('button', { class: 'mr-copy', type: 'button', 'aria-label': 'Copy the code' }, status);
  button.onclick = async () => {
    status.textContent = (await copy(textToCopy(pre))) ? 'Copied' : 'Not copied';
    setTimeout(() => status.replaceChildren(), COPIED_FOR_MS);
  };
  return button;
}

/** `1,3-5` becomes bands of the background, which leaves the code's own markup to the highlighter. */
function bandsOf(lines: string): string {
  return [...lines.matchAll(/(\d+)(?:-(\d+))?/g)]
    .map(([, first, last = first]) => {
      const [top, count] = [Number(first) - 1, Math.max(0, Number(last) - Number(first) + 1)];
      return `var(--mr-band) 0 calc(${top} * var(--mr-code-line)) / 100% calc(${count} * var(--mr-code-line)) no-repeat`;
    })
    .join();
}

export function addCodeTools(): void {
  for (const pre of all('main pre')) {
    if (pre.dataset.markedLines) pre.style.setProperty('--mr-bands', bandsOf(pre.dataset.markedLines));
    const box = element('div', { class: 'mr-code' });
    pre.replaceWith(box);
    box.append(pre, copyButton(pre));
  }
}
