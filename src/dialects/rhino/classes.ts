import { escapeHtml } from '../../core/escape.ts';
import { Literal } from '../../core/literal.ts';
import { checkClasses, type RhinoClass } from '../../core/options/values.ts';
import type { RhinoOptions } from './options.ts';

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
