// Reads and prints the numbers of charts and plots, as the original's Python does.
import { PlotFailure } from './plot-failure.ts';

/** The source of a pattern for `12`, `12.`, `12.5` and `.5`. */
export const DECIMAL = String.raw`(?:\d+(?:\.\d*)?|\.\d+)`;
export const UNSIGNED_NUMBER: string = String.raw`${DECIMAL}(?:[eE][+-]?\d+)?`;

const NUMBER = new RegExp(`^[ \\t]*[+-]?${UNSIGNED_NUMBER}[ \\t]*$`);

/** The value of a number, or NaN if the text is not one or its value is not finite. */
export function parseNumber(text: string): number {
  const value = NUMBER.test(text) ? Number(text) : Number.NaN;
  return Number.isFinite(value) ? value : Number.NaN;
}

const COUNTS = ['two', 'three', 'four'];

/** Exactly `count` numbers, from two to four. Throws a PlotFailure. */
export function parseNumbers(text: string, separator: string, count: number, example: string): number[] {
  const numbers = text.split(separator, count + 1).map(parseNumber);
  if (numbers.length === count && !numbers.some(Number.isNaN)) return numbers;
  throw new PlotFailure('syntax', `expected ${COUNTS[count - 2]} numbers, as in ${example}`);
}

function signOf(value: number): string {
  return value < 0 || Object.is(value, -0) ? '-' : '';
}

/** A finite value as Python prints a float: `200.0`, `-0.0`, `5e-05`, `1.25e+16`. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e16)) return value.toExponential().replace(/(?<=e[+-])\d$/, '0$&');
  return Number.isInteger(value) ? `${signOf(value)}${size}.0` : String(value);
}

/** A finite value to two decimals, with exact ties going to the even digit. */
export function formatHundredths(value: number): string {
  const size = Math.abs(value);
  // toFixed turns to exponents here.
  if (size >= 1e21) return `${BigInt(value)}.00`;
  // A double can tie only at an odd number of eighths. toFixed rounds those up, which is wrong for .125 and .625.
  return signOf(value) + (size % 0.5 === 0.125 ? size.toFixed(3).slice(0, -1) : size.toFixed(2));
}
