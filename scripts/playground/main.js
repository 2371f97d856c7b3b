// The playground's script: it compiles at each key, or replays the text through the live compiler.
import { CompileError, compile, createLiveCompiler, DIALECTS } from 'millrace/browser';
import SAMPLES from 'samples';

const EXTENSIONS = ['math', 'callouts', 'tabs', 'attributes', 'definitions', 'emoji', 'cjk'];
const PREVIEW_STYLE = `:root { color-scheme: light dark } body { margin: 1rem; font: 16px/1.6 system-ui, sans-serif }
  pre { padding: .75rem; overflow: auto; background: #8882 } td, th { padding: .2rem .6rem; border: 1px solid #8885 }
  table { border-collapse: collapse } img { max-width: 100% }
  blockquote, .markdown-alert { margin-inline: 0; padding-left: 1rem; border-left: 3px solid #888 }`;
const PIECE_LENGTH = 12;

const [dialect, extended, safe, raw, replay, source, preview, status] =
  'dialect extended safe raw replay source preview status'.split(' ').map((id) => document.getElementById(id));
/** What was typed in each dialect, so that a look at another loses nothing. */
const texts = { ...SAMPLES };
let frame = 0;

const isMarkdown = () => dialect.value === 'gfm' || dialect.value === 'commonmark';
const options = () => ({
  dialect: dialect.value,
  safe: safe.checked,
  extensions: isMarkdown() && extended.checked ? EXTENSIONS : undefined,
});

/** The frame's sandbox runs no script, whatever the text holds. */
function show(html) {
  const { body, head } = preview.contentDocument;
  if (head.children.length === 0) head.innerHTML = `<style>${PREVIEW_STYLE}</style>`;
  const isText = raw.checked || dialect.value === 'jmu';
  body.innerHTML = isText ? '<pre></pre>' : html;
  if (isText) body.firstChild.textContent = html;
}

function report(diagnostics, otherwise) {
  const lines = diagnostics.map(({ severity, line, message }) => `Line ${line}, ${severity}: ${message}`);
  status.value = lines.join('\n') || otherwise;
}

function update() {
  cancelAnimationFrame(frame);
  texts[dialect.value] = source.value;
  extended.disabled = !isMarkdown();
  const start = performance.now();
  const { html, diagnostics } = compile(source.value, options());
  report(diagnostics, `${html.length} bytes in ${(performance.now() - start).toFixed(1)} ms`);
  if (!diagnostics.some(({ severity }) => severity === 'error')) show(new TextDecoder().decode(html));
}

function stream() {
  cancelAnimationFrame(frame);
  const live = createLiveCompiler(options());
  let done = '';
  const step = (at) => {
    if (at >= source.value.length) return update();
    try {
      const { settled, pending } = live.append(source.value.slice(at, at + PIECE_LENGTH));
      done += settled;
      show(done + pending);
      status.value = `${done.length} characters settled, ${pending.length} pending`;
      frame = requestAnimationFrame(() => step(at + PIECE_LENGTH));
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      report(error.diagnostics);
    }
  };
  step(0);
}

function pick() {
  source.value = texts[dialect.value];
  update();
}

dialect.append(...DIALECTS.map((name) => new Option(name, name, false, name === 'gfm')));
dialect.addEventListener('change', pick);
for (const control of [source, extended, safe, raw]) control.addEventListener('input', update);
replay.addEventListener('click', stream);
addEventListener('load', pick);
