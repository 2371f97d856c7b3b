// The `coordinates` macro: reads its rows and samples its functions.

import type { Doc } from '../../../core/doc.ts';
import { howToRaise, OUTPUT_ALLOWANCE } from '../../../core/limits.ts';
import { didYouMean } from '../../../core/nearest.ts';
import { Expression } from './expression.ts';
import { type Figure, titleOf } from './figure.ts';
import { SHAPES } from './geometry.ts';
import { DECIMAL, parseNumber, parseNumbers } from './numbers.ts';
import { Plane, type Point } from './plane.ts';
import { NOTICES, PlotFailure } from './plot-failure.ts';

const COLOURS = '#e6194b #3cb44b #726722 #4363d8 #f58231 #911eb4 #46f0f0 #f032e6 #bcf60c #fabebe'.split(' ');
const STRAIGHT_LINE = new RegExp(String.raw`^([+-]?)(${DECIMAL})?\*?x([+-]\d+(?:\.\d*)?)?$`);
const KINDS = ['point', 'vector', 'function', ...SHAPES.keys()];
/** The cell of a table's row of dashes, which says nothing. */
const RULE = /^[-: ]+$/;
const DOMAIN = 'domain=';

const DEFAULT_SCALE = '20';
const TOO_LARGE_SCALE = 2000;
const SAMPLES_PER_UNIT = 5;
const MAX_SAMPLES = 100_000;
/** A sample whose value is this large is left out of its curve. */
const TOO_LARGE_VALUE = 1e6;
/** About what a sample takes in the output. */
const SAMPLE_BYTES = 32;

type Pair = [number, number];

function parsePair(text: string, separator: string, example: string): Pair {
  return parseNumbers(text, separator, 2, example) as Pair;
}

export class Plotter {
  private readonly doc: Doc;
  /** What the document's curves have cost so far, and the bytes of source in its plots. */
  private work = 0;
  private sourceSize = 0;
  /** Where the macro or row that is being read starts. */
  private at = 0;

  constructor(doc: Doc) {
    this.doc = doc;
  }

  plot(figure: Figure): string {
    const { doc } = this;
    this.sourceSize += figure.size;
    this.at = figure.at;
    try {
      return this.draw(figure);
    } catch (error) {
      if (!(error instanceof PlotFailure)) throw error;
      doc.warn('annascript-plot', this.at, `this plot is not drawn: ${error.reason}`);
      return NOTICES[error.kind];
    }
  }

  private draw(figure: Figure): string {
    const scale = parseNumber(figure.attributes.scale ?? DEFAULT_SCALE);
    if (scale >= TOO_LARGE_SCALE) throw new PlotFailure('large', `the scale must be below ${TOO_LARGE_SCALE}`);
    const plane = new Plane(scale);
    const shapes: string[] = [];
    let functions = 0;
    for (const { at, cells } of figure.rows) {
      if (cells.length < 3) continue;
      this.at = at;
      const [label, kind, value, extra] = cells;
      const domain: Pair = extra?.startsWith(DOMAIN)
        ? parsePair(extra.slice(DOMAIN.length), ':', 'domain=-2:5')
        : [-scale, scale];
      if (kind === 'point' || kind === 'vector') {
        shapes.push(plane[kind](parsePair(value, ',', '3,-1.5'), label));
      } else if (kind === 'function') {
        shapes.push(this.drawFunction(plane, value, domain, COLOURS[functions++ % COLOURS.length], label));
      } else if (!RULE.test(kind)) {
        shapes.push(this.drawShape(plane, kind, value, label));
      }
    }
    const opening = `<div class="coordinates">${titleOf(figure, 'coord-title')}${plane.opening()}`;
    return `${opening}${shapes.join('')}${plane.closing()}</div>`;
  }

  /** A fault costs only its row, as annaScript 1.2.1 draws a plot whatever such rows hold. */
  private drawShape(plane: Plane, kind: string, value: string, label: string): string {
    const shape = SHAPES.get(kind);
    try {
      if (shape !== undefined) return shape(plane, value, label);
    } catch (error) {
      if (!(error instanceof PlotFailure)) throw error;
      return this.leaveOut(error.reason);
    }
    if (this.doc.hasAllWarnings) return '';
    const hint = didYouMean(kind, KINDS) ?? `the types are ${KINDS.join(', ')}`;
    return this.leaveOut('its second cell is not a type of figure', hint);
  }

  private leaveOut(reason: string, hint?: string): string {
    this.doc.warn('annascript-plot-row', this.at, `this row is not drawn: ${reason}`, hint);
    return '';
  }

  private drawFunction(plane: Plane, source: string, [low, high]: Pair, colour: string, label: string): string {
    const text = source.replaceAll(' ', '').replace(/(?<=\d)x/g, '*x');
    const line = STRAIGHT_LINE.exec(text);
    if (line === null) return plane.curve(this.sample(new Expression(text), low, high), colour, label);
    const [, sign, slope = '1', intercept = '0'] = line;
    const pointAt = (x: number): Point => [x, Number(sign + slope) * x + Number(intercept)];
    return plane.line(pointAt(Math.max(low, -plane.scale)), pointAt(Math.min(high, plane.scale)), colour, label);
  }

  private sample(expression: Expression, low: number, high: number): Point[] {
    this.doc.checkNesting(expression.depth, this.at);
    const count = Math.trunc((high - low) * SAMPLES_PER_UNIT) + 1;
    if (count > MAX_SAMPLES || !Number.isFinite(count)) {
      throw new PlotFailure('syntax', `the domain needs more than ${MAX_SAMPLES} samples`);
    }
    this.charge(Math.max(count, 0) * (SAMPLE_BYTES + expression.steps));
    const points: Point[] = [];
    for (let i = 0; i < count; i++) {
      const x = low + i / SAMPLES_PER_UNIT;
      const y = expression.valueAt(x);
      if (Math.abs(y) < TOO_LARGE_VALUE) points.push([x, y]);
    }
    return points;
  }

  /**
   * A short row can ask for many samples of a long expression, and then print none of them. So each step of each
   * sample counts as a byte of output, and is paid for before it is taken.
   */
  private charge(work: number): void {
    const { outputRatio } = this.doc.limits;
    this.work += work;
    if (this.work <= OUTPUT_ALLOWANCE + this.sourceSize * outputRatio) return;
    const message = `the curves need more work than the outputRatio limit of ${outputRatio} times their source allows`;
    const hint = `narrow the domain, or ${howToRaise('outputRatio')}`;
    throw this.doc.error('annascript-plot-work', this.at, message, hint);
  }
}
