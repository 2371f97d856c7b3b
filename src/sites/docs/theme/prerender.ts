// `--prerender`: highlights a page's code and sets its math in the build, with the scripts that a browser would load.
import { createDiagnostic, type Diagnostic } from '../../../core/diagnostic.ts';
import { escapeHtml } from '../../../core/escape.ts';
import { readHtml } from '../../../core/html/read.ts';
import { Output } from '../../../core/output.ts';
import { decodeUtf8 } from '../../../core/utf8.ts';
import { Byte, startsWith } from '../../../engine/bytes.ts';
import { Field, Found, Want } from '../../../engine/html/kinds.ts';
import { isFormula, languageAt } from './found.ts';
import { type Highlighter, highlightHtml, textOf } from './highlight-html.ts';
import { grammarsFor, readShipped } from './shipped.ts';
import { createTypesetter, type Katex, texFault } from './tex.ts';
import { TexLocator } from './tex-locator.ts';

const out = new Output();
/** By their grammars. A page's bytes must not depend on what other pages have had loaded. */
const highlighters = new Map<string, Highlighter>();
let highlighterCore: Highlighter | undefined;
let katex: Katex | undefined;

function run(name: string, scope: Record<string, unknown>): void {
  const { compileFunction } = process.getBuiltinModule('node:vm');
  compileFunction(readShipped(name).toString(), Object.keys(scope), { filename: name })(...Object.values(scope));
}

/** Runs a script that would give a browser the global `name`. */
function globalOf<Value>(script: string, name: string): Value {
  const self: Record<string, Value> = {};
  run(script, { self });
  return self[name];
}

function highlighterFor(grammars: string[]): Highlighter {
  let hljs = highlighters.get(grammars.join());
  if (hljs !== undefined) return hljs;
  highlighterCore ??= globalOf<Highlighter>('highlight.js', 'hljs');
  hljs = highlighterCore.newInstance();
  for (const name of grammars) run(`languages/${name}.js`, { hljs });
  highlighters.set(grammars.join(), hljs);
  return hljs;
}

export function prerender(
  html: Uint8Array,
  readSource: () => string,
  file: string,
): { content: Uint8Array; diagnostics: Diagnostic[] } {
  const records = readHtml(html, Want.Code);
  const diagnostics: Diagnostic[] = [];
  const locator = new TexLocator(readSource);
  let typeset: ReturnType<typeof createTypesetter> | undefined;
  let done = 0;
  const replace = (from: number, to: number, text: string): void => {
    out.copy(html, done, from);
    out.string(text);
    done = to;
  };

  const highlight = (at: number): void => {
    const grammars = grammarsFor(languageAt(html, records, at));
    if (grammars === undefined || records[at + Field.Size] !== Found.CodeEnd) return;
    const [from, to] = [records[at + Field.Extra], records[at + Field.Size + Field.From]];
    const code = highlightHtml(highlighterFor(grammars), decodeUtf8(html, from, to), grammars[0]);
    if (code !== undefined) replace(from, to, code);
  };

  const setFormula = (at: number): void => {
    const classTo = records[at + Field.To];
    const from = html.indexOf(Byte.Greater, classTo) + 1;
    const to = html.indexOf(Byte.Less, from);
    if (from <= done || !startsWith(html, to, html.length, '</')) return;
    const tex = textOf(decodeUtf8(html, from, to));
    const isDisplay = decodeUtf8(html, records[at + Field.From], classTo).includes('math-display');
    katex ??= globalOf<Katex>('math/katex.js', 'katex');
    typeset ??= createTypesetter(katex);
    locator.add(tex);
    try {
      replace(from, to, typeset(tex, isDisplay));
    } catch (error) {
      const fault = texFault(error);
      const hint = 'the page shows its source; write \\$ for a dollar sign that starts no formula';
      diagnostics.push(createDiagnostic('warning', 'bad-tex', `bad TeX: ${fault}`, file, locator.placeOfLast(), hint));
      replace(from, to, `<code class="mr-bad-tex" title="${escapeHtml(fault)}">${escapeHtml(tex)}</code>`);
    }
  };

  out.length = 0;
  for (let at = 0; at < records.length; at += Field.Size) {
    if (records[at] === Found.Code) highlight(at);
    else if (records[at] === Found.Math && isFormula(html, records, at)) setFormula(at);
  }
  out.copy(html, done, html.length);
  return { content: out.contents(), diagnostics };
}
