// A parsed layout is a flat list of steps with jumps, so running one needs no recursion, however deep its blocks nest.
import type { Place } from '../../../core/diagnostic.ts';

export const enum Op {
  Text,
  Print,
  PrintUnescaped,
  /** Jumps when the value is false. */
  If,
  IfNot,
  Jump,
  /** Binds the first element, or jumps past the loop. */
  For,
  /** Binds the next element and jumps back, if there is one. */
  EndFor,
  With,
}

/** Names are resolved to numbered slots while parsing. These take the first, and each open block one more. */
export const ROOT_NAMES: readonly string[] = ['site', 'page', 'data'];
export const LOOP_FACTS: readonly string[] = ['@index', '@first', '@last'];

/** The slot of a name that nothing binds. */
export const UNBOUND = -1;
export const NOT_AN_INDEX = -1;

export interface Path {
  /** As written: a bound name or one of LOOP_FACTS, and then keys. */
  names: string[];
  /** What each name stands for in a list. */
  indexes: number[];
  /** That of the first name, or of the innermost loop. */
  slot: number;
  isLoopFact: boolean;
}

/** Every step has every field, which keeps the loop that runs them monomorphic. */
export interface Step {
  op: Op;
  bytes: Uint8Array;
  path: Path;
  /** The slot that it binds. */
  slot: number;
  /** The step that it jumps to. */
  target: number;
  /** Where it starts in the layout's text. */
  at: number;
}

export interface Layout {
  filename: string;
  size: number;
  steps: Step[];
  placeOf(at: number): Place;
}
