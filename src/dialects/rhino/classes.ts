import { escapeHtml } from '../../core/escape.ts';
import { Literal } from '../../core/literal.ts';
import type { RhinoClass, RhinoOptions } from './options.ts';

export const CLASS_NAMES: readonly RhinoClass[] = [
  'post-img',
  'inline-code',
  'language-',
  'post-subtitle',
  'head-tag',
  'sp',
  'cursor',
];

/** The pieces of markup that hold a class name. */
export interface ClassMarkup {
  imageOpen: Literal;
  codeOpen: Literal;
  blockOpen: Literal;
  afterHeadingId: Literal;
  permalinkOpen: Literal;
  headingClose: Literal;
  quoteOpen: Literal;
}

type Changes = NonNullable<RhinoOptions['rhinoClasses']>;

/** What is wrong with the changes, if anything is. */
export function checkClasses(changes: Changes): string | undefined {
  for (const [name, value] of Object.entries(changes)) {
    if (!CLASS_NAMES.includes(name as RhinoClass)) {
      return `Rhino has no class "${name}"; its classes are ${CLASS_NAMES.join(', ')}`;
    }
    if (value !== undefined && typeof value !== 'string') return `the new name of the class "${name}" must be a string`;
  }
  return undefined;
}

function createMarkup(changes: Changes): ClassMarkup {
  const fault = checkClasses(changes);
  if (fault !== undefined) throw new TypeError(`rhinoClasses: ${fault}`);
  const named = (name: RhinoClass): string => escapeHtml(changes[name] ?? name);
  return {
    imageOpen: new Literal(`<img class="${named('post-img')}" alt="`),
    codeOpen: new Literal(`<code class="${named('inline-code')}">`),
    blockOpen: new Literal(`<pre>\n<code class="${named('language-')}`),
    afterHeadingId: new Literal(`" class="${named('post-subtitle')}">`),
    permalinkOpen: new Literal(` <a class="${named('head-tag')}" href="#`),
    headingClose: new Literal(`">§</a></h2>\n<div class="${named('sp')}"></div>`),
    quoteOpen: new Literal(`<blockquote>\n<div class="${named('cursor')}">></div>\n`),
  };
}

let usualMarkup: ClassMarkup | undefined;

export function markupFor(changes: Changes | undefined): ClassMarkup {
  usualMarkup ??= createMarkup({});
  return changes === undefined ? usualMarkup : createMarkup(changes);
}
