// The kinds of value that an option can take. A kind gives the option its type, its check and the way its flag is read.
import { resolveEncoding } from '../input/transcoder.ts';
import { didYouMean } from '../nearest.ts';

export interface Kind<Value = unknown> {
  /** Never set: it carries the type. */
  readonly value?: Value;
  /** Says what is wrong, going on from the option's name ("must be a number"), or returns undefined. */
  check(value: unknown): string | undefined;
  /** Its flag takes no value, or may be given many times. Otherwise it takes one value, once. */
  readonly form?: 'switch' | 'repeated';
  readonly choices?: readonly string[];
  /** Turns a flag's text into the value. A TypeError that it throws is a mistake on the command line. */
  fromFlag?(text: string, flag: string): unknown;
  /** In a configuration file, it is relative to that file. */
  readonly isPath?: boolean;
}

export function expecting<Value>(what: string, test: (value: unknown) => boolean): Kind<Value> {
  return { check: (value) => (test(value) ? undefined : `must be ${what}`) };
}

export function isRecord(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isText(value: unknown): value is string {
  return typeof value === 'string' && value !== '';
}

/** `findFault` returns the reason, or throws it. */
function wrongBecause(findFault: () => unknown): string | undefined {
  try {
    const reason = findFault();
    return typeof reason === 'string' ? `is wrong: ${reason}` : undefined;
  } catch (error) {
    return `is wrong: ${(error as Error).message}`;
  }
}

function positiveNumberFrom(text: string, flag: string): number {
  if (Number(text) > 0) return Number(text);
  throw new TypeError(`--${flag} takes a number above 0`);
}

export const SWITCH: Kind<boolean> = {
  check: (value) => (typeof value === 'boolean' ? undefined : 'must be true or false'),
  form: 'switch',
};

export const STRING: Kind<string> = { check: (value) => (typeof value === 'string' ? undefined : 'must be a string') };

export const NAME: Kind<string> = {
  check: (value) => (isText(value) ? undefined : 'must be a string that is not empty'),
};

export const PATH: Kind<string> = { check: (value) => NAME.check(value), isPath: true };

export const TEXT_OR_BYTES: Kind<string | Uint8Array> = {
  check: (value) =>
    typeof value === 'string' || ArrayBuffer.isView(value) ? undefined : 'must be a string or a Uint8Array',
};

export const POSITIVE_NUMBER: Kind<number> = {
  check: (value) => (typeof value === 'number' && value > 0 ? undefined : 'must be a number above 0'),
  fromFlag: positiveNumberFrom,
};

export const ENCODING: Kind<string> = {
  check: (value) => NAME.check(value) ?? wrongBecause(() => void resolveEncoding(String(value))),
  fromFlag: (text) => resolveEncoding(text),
};

export function wholeNumber(least: number, most: number): Kind<number> {
  const isInRange = (value: unknown): boolean =>
    Number.isInteger(value) && Number(value) >= least && Number(value) <= most;
  return { ...expecting<number>(`a whole number from ${least} to ${most}`, isInRange), fromFlag: Number };
}

export function oneOf<const Choice extends string>(...choices: Choice[]): Kind<Choice> {
  return {
    check: (value) => (choices.includes(value as Choice) ? undefined : `must be "${choices.join('" or "')}"`),
    choices,
  };
}

/** With `known`, each item must be one of those. */
export function listOf<const Item extends string = string>(what: string, known?: readonly Item[]): Kind<Item[]> {
  const check = (value: unknown): string | undefined => {
    if (!Array.isArray(value) || !value.every(isText)) return `must be a list of ${what}`;
    const stranger = known && value.find((item) => !known.includes(item as Item));
    if (!known || stranger === undefined) return undefined;
    return `has no "${stranger}"; ${didYouMean(stranger, known) ?? `the ${what} are ${known.join(', ')}`}`;
  };
  return { check, form: 'repeated' };
}

export function callback<Signature>(): Kind<Signature> {
  return expecting('a function', (value) => typeof value === 'function');
}

/** `findFault` returns what is wrong with the object, or throws it. */
export function record<Shape>(findFault?: (value: object) => unknown): Kind<Shape> {
  return { check: (value) => (isRecord(value) ? wrongBecause(() => findFault?.(value)) : 'must be an object') };
}

/** A switch that can also be an object of settings. Its flag turns it on, and keeps the configuration file's settings. */
export function switchOr<Shape>(settings: Kind<Shape>): Kind<boolean | Shape> {
  const check = (value: unknown): string | undefined => {
    if (isRecord(value)) return settings.check(value);
    return typeof value === 'boolean' ? undefined : 'must be true, false or an object';
  };
  return { check, form: 'switch' };
}
