// What a dialect gives the driver: its engine module, and the host's side of it.
import type { MarkKind } from '../engine/marks.ts';
import type { Scanner } from '../engine/scanner.ts';
import type { Doc } from './doc.ts';
import type { Engine, EngineSource } from './engine/engine.ts';
import type { CommonOptions } from './options.ts';
import type { PageDefinition } from './page.ts';

/** The words of a diagnostic. */
export type Wording = [code: string, message: string, hint?: string];

/** By the number of each fault, its words for the values that the scanner passed. */
export type Faults = Record<number, (...values: never[]) => Wording>;

/** By the number of each request, what answers it. Text and bytes reach the scanner in `reply`. */
export type Requests = Record<number, ((...values: never[]) => Answer) | ((...values: never[]) => void)>;

export type Answer = number | boolean | string | Uint8Array | undefined;

/** What is cold in a dialect, and so is ordinary TypeScript. One serves a scanner for all its documents. */
export interface DialectHost {
  /** Called for each document before its scanner starts. It returns the bits of `settings`. */
  start?(): number;
  faults?: Faults;
  requests?: Requests;
  /** Given the sizes of the latest scan's parts (see MarkKind.PartEnd), after hooks have changed them. */
  partsResized?(sizes: number[]): void;
  /** See `explainHold` in engine/scanner.ts. */
  holdHints?: Record<number, string>;
}

/** For a dialect whose module exports more than the driver needs. */
export interface ScannerHandle {
  readonly engine: Engine<unknown>;
  readonly scanner: Scanner;
}

/** Where a construct came from, and where it stands in the output: see engine/marks.ts. */
export interface Mark {
  kind: MarkKind;
  /** In the piece of the fragment that it comes with. */
  offset: number;
  /** It is 0 if the place is not known. */
  line: number;
  column: number;
  note: string;
}

/** Sees each piece of the fragment once, as it settles, before the hooks and the page stage do. */
export interface MarkReader {
  /** A bit for each MarkKind that it wants. */
  readonly kinds: number;
  /** Returns the bytes that go on, in which the marks must still hold. `html` is borrowed: copy it before calling anything that could compile. */
  read(html: Uint8Array, marks: Mark[], last: boolean): Uint8Array;
}

/** What only millrace's own code asks for. */
export interface MarkOptions extends CommonOptions {
  markReader?: MarkReader;
}

/** What the driver needs to know of a language. */
export interface DialectDefinition<Options extends CommonOptions = CommonOptions> {
  engine: EngineSource;
  /** What the module's `createScanner` is given, if it has several dialects. */
  kind?: number;
  createHost?(doc: Doc<Options>, handle: ScannerHandle): DialectHost;
  /** What `standalone` makes of its fragment. Output that is not HTML has no page. */
  page?: PageDefinition<Options>;
  /** Whether a carriage return by itself ends a line. The scanner then sees it as a line feed. */
  returnEndsLine?: boolean;
  /** Which Markdown its documents are, if they are. The live compiler can then finish what is half written. */
  markdown?: { isGfm: boolean };
  /** The option through which its documents read other files, which a command gives to a document that is a file. */
  includesThrough?: 'readInclude' | 'findStoryFile';
  /** With `allowExec` its documents run commands, so a build cannot tell that their pages are up to date. */
  runsCommands?: boolean;
  /** Its pages link to the theme that their `meta` names, which must be put beside them. */
  linksTheme?: boolean;
}
