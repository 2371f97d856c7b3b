// The shapes of a plot that are given by points and radii, as in `| AB | segment | 0,0; 4,2 |`.

import { escapeText } from '../escape.ts';
import { newline } from './figure.ts';
import { parseNumbers } from './numbers.ts';
import { format, labelled, type Plane, type Point, withText } from './plane.ts';
import { PlotFailure } from './plot-failure.ts';

const INDENT = 20;
/** How far a line or a ray runs on past its points, in pixels. */
const BEYOND = 10_000;
const ARC_RADIUS = 20;
const ARC_LABEL_RADIUS = 32;

type Shape = (plane: Plane, value: string, label: string) => string;

/** The points of `1,2; 3,4`, in pixels. */
function readPoints(plane: Plane, value: string): Point[] {
  const pairs = value.split(';').filter((pair) => /[^ \t]/.test(pair));
  return pairs.map((pair) => plane.toPixels(parseNumbers(pair, ',', 2, '0,0; 4,-2.5') as Point));
}

function pen(colour: string): string {
  return `stroke="${colour}" stroke-width="2"`;
}

function ends([x1, y1]: Point, [x2, y2]: Point): string {
  return `x1="${format(x1)}" y1="${format(y1)}" x2="${format(x2)}" y2="${format(y2)}"`;
}

function direction([x1, y1]: Point, [x2, y2]: Point): number {
  return Math.atan2(y2 - y1, x2 - x1);
}

function coincide([x1, y1]: Point, [x2, y2]: Point): boolean {
  return x1 === x2 && y1 === y2;
}

const segment: Shape = (plane, value, label) => {
  const [from, to] = readPoints(plane, value);
  if (to === undefined) throw new PlotFailure('syntax', 'a segment needs two points, as in 0,0; 4,2');
  const middle: Point = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
  return labelled(INDENT, `<line ${ends(from, to)} ${pen('#008080')}/>`, middle, label);
};

function endless(kind: 'line' | 'ray', stroke: string): Shape {
  return (plane, value, label) => {
    const [from, to] = readPoints(plane, value);
    if (to === undefined || coincide(from, to))
      throw new PlotFailure('syntax', `a ${kind} needs two different points, as in 0,0; 4,2`);
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    const [dx, dy] = [0, 1].map((axis) => ((to[axis] - from[axis]) / length) * BEYOND);
    const start: Point = kind === 'ray' ? from : [from[0] - dx, from[1] - dy];
    return labelled(INDENT, `<line ${ends(start, [to[0] + dx, to[1] + dy])}${newline(26)}${stroke}/>`, to, label);
  };
}

/** `radii` names the attributes that the numbers after the centre go into. */
function round(tag: string, radii: string[], colour: string, example: string): Shape {
  return (plane, value, label) => {
    const [x, y, ...lengths] = parseNumbers(value, ',', 2 + radii.length, example);
    if (lengths.some((length) => length < 0)) throw new PlotFailure('syntax', 'a radius cannot be negative');
    const [cx, cy] = plane.toPixels([x, y]);
    const pixels = lengths.map((length) => plane.lengthInPixels(length));
    const sizes = radii.map((name, index) => `${name}="${format(pixels[index])}"`).join(' ');
    const shape = `<${tag} cx="${format(cx)}" cy="${format(cy)}" ${sizes} ${pen(colour)} fill="none"/>`;
    return withText(INDENT, shape, [cx + pixels[0] + 5, cy], escapeText(label));
  };
}

const polygon: Shape = (plane, value, label) => {
  const points = readPoints(plane, value);
  if (points.length < 3) throw new PlotFailure('syntax', 'a polygon needs three or more points, as in 0,0; 4,0; 2,3');
  const corners = points.map(([x, y]) => `${format(x)},${format(y)}`).join(' ');
  const colour = '#a0522d';
  const shape = `<polygon points="${corners}" ${pen(colour)}${newline(29)}fill="${colour}" fill-opacity="0.15"/>`;
  return labelled(INDENT, shape, points[0], label);
};

/** An arc across the smaller angle between the arms, which are not drawn. */
const angle: Shape = (plane, value, label) => {
  const [first, vertex, second] = readPoints(plane, value);
  if (second === undefined || coincide(first, vertex) || coincide(second, vertex)) {
    throw new PlotFailure('syntax', 'an angle needs a point, its vertex and another point, as in 4,0; 0,0; 2,3');
  }
  const start = direction(vertex, first);
  let turn = direction(vertex, second) - start;
  if (turn <= -Math.PI) turn += 2 * Math.PI;
  else if (turn > Math.PI) turn -= 2 * Math.PI;
  const at = (radius: number, part: number): Point => [
    vertex[0] + radius * Math.cos(start + turn * part),
    vertex[1] + radius * Math.sin(start + turn * part),
  ];
  const [from, to] = [0, 1].map((part) => at(ARC_RADIUS, part).map(format).join(' '));
  const arc = `M ${from} A ${ARC_RADIUS} ${ARC_RADIUS} 0 0 ${turn > 0 ? 1 : 0} ${to}`;
  const shape = `<path d="${arc}"${newline(26)}stroke="#222222" stroke-width="1.5" fill="none"/>`;
  const degrees = ((Math.abs(turn) * 180) / Math.PI).toFixed(1);
  return withText(INDENT, shape, at(ARC_LABEL_RADIUS, 0.5), `${escapeText(label)} (${degrees}&#176;)`);
};

/** Each throws a PlotFailure for a value that gives no shape. */
export const SHAPES: ReadonlyMap<string, Shape> = new Map([
  ['segment', segment],
  ['line', endless('line', `${pen('#2e8b57')} stroke-dasharray="6,4"`)],
  ['ray', endless('ray', pen('#ff8c00'))],
  ['circle', round('circle', ['r'], '#8b008b', '0,0,3')],
  ['ellipse', round('ellipse', ['rx', 'ry'], '#4682b4', '0,0,4,2')],
  ['polygon', polygon],
  ['angle', angle],
]);
