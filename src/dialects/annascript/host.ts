// What annaScript's scanner needs of the host: the header, the user's macros, charts and plots, and the words of its faults.
import type { Doc } from '../../core/doc.ts';
import type { DialectHost, Faults } from '../../core/scanner.ts';
import { escapeText } from './escape.ts';
import type { Figures } from './figures/index.ts';
import { Header } from './header.ts';
import type { AnnascriptOptions } from './options.ts';
import { Fault, Request, Setting } from './scanner/protocol.ts';

let drawing: typeof import('./figures/index.ts');

/** It has no prototype, so any key is plain data. */
type Attributes = Record<string, string>;

const FAULTS: Faults = {
  [Fault.MacroName]: () => [
    'annascript-macro-name',
    'macro name expected',
    'put the name directly after the two colons, as in ::note',
  ],
  [Fault.UrlBackticks]: (limit: number) => [
    'annascript-url-backticks',
    `more than the limit of ${limit} URLs with a backtick stand after a { in one text`,
    'write a backtick in a URL as %60',
  ],
};

function callMacro(
  { macros }: AnnascriptOptions,
  name: string,
  body: string,
  raw: { body: string; attributes: Attributes },
): string {
  const macro = macros?.[name];
  if (typeof macro !== 'function') throw new TypeError(`macros.${name} must be a function`);
  const attributes: Attributes = Object.create(null);
  for (const key in raw.attributes) attributes[key] = escapeText(raw.attributes[key]);
  const html = macro({ name, body, attributes, raw });
  if (typeof html !== 'string') throw new TypeError(`macros.${name} must return a string`);
  return html;
}

export function createAnnascriptHost(doc: Doc<AnnascriptOptions>): DialectHost {
  const header = new Header(doc);
  let figures: Figures | undefined;
  let attributes: Attributes = Object.create(null);

  function takeAttributes(): Attributes {
    const taken = attributes;
    attributes = Object.create(null);
    return taken;
  }

  return {
    start() {
      figures = undefined;
      return doc.options.macros ? Setting.OwnMacros : 0;
    },
    faults: FAULTS,
    requests: {
      [Request.Tag]: (key: number, value: string, at: number) => header.set(key, value, at),
      [Request.CheckStyle]: () => header.checkStyle(),
      [Request.Attribute]: (key: string, value: string) => {
        attributes[key] = value;
      },
      [Request.IsOwnMacro]: (name: string) => Object.hasOwn(doc.options.macros ?? {}, name),
      [Request.OwnMacro]: (name: string, body: string, rawBody: string) =>
        callMacro(doc.options, name, body, { body: rawBody, attributes: takeAttributes() }),
      [Request.Figure]: (isPlot: number, at: number, bodyAt: number, body: Uint8Array) => {
        drawing ??= require('./figures/index.ts');
        figures ??= new drawing.Figures(doc);
        return figures.draw(isPlot === 1, at, takeAttributes(), bodyAt, body);
      },
    },
  };
}
