// What a layout's paths lead to.
import type { CompileError } from '../../core/diagnostic.ts';
import { escapeHtml } from '../../core/escape.ts';

/** A number keeps its source text, so that `4.50` prints as it was written. */
export class Scalar {
  readonly kind: 'string' | 'number' | 'boolean';
  readonly text: string;
  readonly isTrue: boolean;
  private escapedText: string | undefined = undefined;

  constructor(kind: Scalar['kind'], text: string) {
    this.kind = kind;
    this.text = text;
    this.isTrue = kind === 'number' ? /[1-9]/.test(text) : text !== (kind === 'string' ? '' : 'false');
  }

  /** Made once, as a menu's values are printed on every page. */
  get escaped(): string {
    this.escapedText ??= escapeHtml(this.text);
    return this.escapedText;
  }
}

/** A page's compiled text. */
export interface Content {
  readonly kind: 'content';
  readonly html: Uint8Array;
}

export interface List {
  readonly kind: 'list';
  readonly items: Value[];
}

/** Its keys are in a Map, so `__proto__` is data and `constructor` is missing. */
export interface Block {
  readonly kind: 'block';
  readonly entries: Map<string, Value>;
  /** Why a key that it should have is missing. */
  readonly faults?: Map<string, CompileError>;
}

/** A block whose `data` and `content` are read from its file on first need. */
export interface Page {
  readonly kind: 'page';
  /** The bytes of its source, once that has been read. */
  readonly size: number;
  get(key: string): Value | undefined;
}

export type Value = Scalar | Content | List | Block | Page;

export const PAGE_KEYS: readonly string[] = ['data', 'url', 'content'];

export function blockOf(entries: Iterable<[string, Value]>): Block {
  return { kind: 'block', entries: new Map(entries) };
}

export function isTrue(value: Value | undefined): boolean {
  if (value === undefined) return false;
  if (value instanceof Scalar) return value.isTrue;
  if (value.kind === 'content') return value.html.length > 0;
  return value.kind !== 'list' || value.items.length > 0;
}

export function describe({ kind }: Value): string {
  return kind === 'content' ? "a page's content" : `a ${kind}`;
}
