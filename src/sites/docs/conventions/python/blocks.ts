// pymdownx.blocks: `/// tip | Title` up to `///`, rewritten as the callouts and tabs that the scanner knows.
import { indent } from '../../source/parts.ts';
import type { SourceText } from '../../source/source-text.ts';

/** The margin, the slashes, the name, the title, the lines of options, and the body. */
const BLOCK =
  /^([ \t]*)(\/{3,})[ \t]*([\w-]+)[ \t]*(?:\|(.*))?\n((?:\1 {4}\w+:.*\n){0,20})((?:.*\n){0,2000}?)\1\2[ \t]*$/gm;
const MOST_DEPTH = 8;
/** These only wrap their body. */
const PLAIN = /^(html|define|(.+-)?caption)$/;

function openingOf(name: string, title: string, options: string): string {
  const option = (key: string): string | undefined => new RegExp(`${key}:[ \\t]*["']?([\\w-]+)`).exec(options)?.[1];
  const isOn = (key: string): boolean => option(key)?.toLowerCase() === 'true';
  if (name === 'tab') return `===${isOn('new') ? '!' : isOn('select') ? '+' : ''} "${title}"`;
  const sign = name !== 'details' ? '!!!' : isOn('open') ? '???+' : '???';
  // In `/// version-added | 2.9` the title means nothing without the name.
  const label = name.includes('-') ? `${name[0].toUpperCase()}${name.slice(1).replaceAll('-', ' ')} ${title}` : title;
  return `${sign} ${option('type') ?? name}${label && ` "${label.trim()}"`}`;
}

/** Every line keeps its number. */
export function rewriteBlocks(source: SourceText): void {
  for (let depth = 0, before = ''; depth < MOST_DEPTH && source.text !== before; depth++) {
    before = source.text;
    source.replaceInProse(BLOCK, ([, margin, , name, title = '', options, body]) => {
      const gap = `\n${options.replace(/.+/g, '')}`;
      if (PLAIN.test(name)) return gap + body;
      return margin + openingOf(name, title.trim(), options) + gap + indent(body, '    ').replace(/ +$/, '');
    });
  }
}
