// The SVG of a plot. Arguments are in the plot's own units, which run from -scale to scale on both axes.
import { escapeText } from '../escape.ts';
import { newline } from './figure.ts';
import { formatNumber } from './numbers.ts';
import { PlotFailure } from './plot-failure.ts';

export type Point = [x: number, y: number];

const SIZE = 400;
const MIN_LABEL_DISTANCE = 20;

const ARROW =
  `<defs>${newline(12)}<marker id="arrow" markerWidth="10" markerHeight="10" refX="6" refY="3" orient="auto">` +
  `${newline(16)}<path d="M0,0 L0,6 L6,3 Z" fill="blue"/>${newline(12)}</marker>${newline(8)}</defs>`;

export function format(pixels: number): string {
  if (!Number.isFinite(pixels)) throw new PlotFailure('syntax', 'a position is too large to compute');
  return formatNumber(pixels);
}

/** An integer is printed as it is, and a computed position must be formatted first. */
function segment(
  className: string,
  x1: string | number,
  y1: string | number,
  x2: string | number,
  y2: string | number,
): string {
  return `<line class="${className}" x1="${x1}" y1="${y1}" x2="${x2}" y2="${y2}"/>`;
}

function tick(mark: string, x: number, y: number, anchor: string, value: number): string {
  const label = `<text class="coord-label" x="${format(x)}" y="${format(y)}" font-size="10" text-anchor="${anchor}">`;
  return `${newline(20)}${mark}${newline(20)}${label}${value}</text>${newline(16)}`;
}

/** A shape, and the HTML of its label at a place in pixels. */
export function withText(indent: number, shape: string, [x, y]: Point, html: string): string {
  const text = `<text class="figure-label" x="${format(x)}" y="${format(y)}" font-size="12">${html}</text>`;
  return `${newline(indent)}${shape}${newline(indent)}${text}${newline(indent - 4)}`;
}

/** A shape with its label just above and to the right of a place in pixels. */
export function labelled(indent: number, shape: string, [x, y]: Point, label: string): string {
  return withText(indent, shape, [x + 5, y - 5], escapeText(label));
}

function stroke([x1, y1]: Point, [x2, y2]: Point, colour: string, indent: number): string {
  const ends = `x1="${format(x1)}" y1="${format(y1)}"${newline(indent)}x2="${format(x2)}" y2="${format(y2)}"`;
  return `<line ${ends}${newline(indent)}stroke="${colour}" stroke-width="2"`;
}

export class Plane {
  readonly scale: number;
  private readonly pixelsPerUnit: number;
  private readonly origin: Point;

  /** Like every method, it throws a PlotFailure if a position overflows. */
  constructor(scale: number) {
    this.scale = scale;
    this.pixelsPerUnit = SIZE / (2 * scale);
    this.origin = this.toPixels([0, 0]);
    if (!Number.isFinite(this.origin[0])) throw new PlotFailure('syntax', 'the scale must be a number, and not 0');
  }

  /** All that stands before the figures. */
  opening(): string {
    const [x, y] = this.origin.map(format);
    return (
      `${newline(8)}<svg width="${SIZE}" height="${SIZE}" viewBox="0 0 ${SIZE} ${SIZE}">${newline(12)}` +
      `${newline(8)}${ARROW}${newline(8)}` +
      `${newline(8)}${segment('coord-axis', 0, y, SIZE, y)}` +
      `${newline(8)}${segment('coord-axis', x, 0, x, SIZE)}` +
      `${newline(8)}${this.ticks()}`
    );
  }

  closing(): string {
    return `${newline(8)}</svg>${newline(8)}`;
  }

  point(point: Point, label: string): string {
    const [x, y] = this.toPixels(point);
    return labelled(20, `<circle cx="${format(x)}" cy="${format(y)}" r="4" fill="red"/>`, [x, y], label);
  }

  vector(point: Point, label: string): string {
    const tip = this.toPixels(point);
    return labelled(20, `${stroke(this.origin, tip, 'blue', 26)}${newline(26)}marker-end="url(#arrow)"/>`, tip, label);
  }

  line(from: Point, to: Point, colour: string, label: string): string {
    const end = this.toPixels(to);
    return labelled(24, `${stroke(this.toPixels(from), end, colour, 30)}/>`, end, label);
  }

  curve(points: Point[], colour: string, label: string): string {
    if (points.length === 0) return '';
    const pixels = points.map((point) => this.toPixels(point));
    const path = pixels.map(([x, y]) => `${format(x)},${format(y)}`).join(' L ');
    return labelled(28, `<path d="M ${path}" stroke="${colour}" fill="none"/>`, pixels[pixels.length - 1], label);
  }

  lengthInPixels(length: number): number {
    return Math.abs(length * this.pixelsPerUnit);
  }

  toPixels([x, y]: Point): Point {
    return [(x + this.scale) * this.pixelsPerUnit, SIZE - (y + this.scale) * this.pixelsPerUnit];
  }

  private ticks(): string {
    const { scale } = this;
    const [x0, y0] = this.origin;
    const step = scale <= 20 ? 2 : scale <= 200 ? 10 : 100;
    let lastX = Infinity;
    let lastY = Infinity;
    let svg = '';
    for (let value = Math.ceil(-scale / step) * step; value <= scale; value += step) {
      if (value === 0) continue;
      const [x, y] = this.toPixels([value, value]);
      const [across, down] = [format(x), format(y)];
      svg += segment('coord-grid', across, 0, across, SIZE) + segment('coord-grid', 0, down, SIZE, down);
      if (Math.abs(x - lastX) >= MIN_LABEL_DISTANCE) {
        svg += tick(segment('coord-axis', across, format(y0 - 5), across, format(y0 + 5)), x, y0 + 15, 'middle', value);
        lastX = x;
      }
      if (Math.abs(y - lastY) >= MIN_LABEL_DISTANCE) {
        svg += tick(segment('coord-axis', format(x0 - 5), down, format(x0 + 5), down), x0 - 10, y + 3, 'end', value);
        lastY = y;
      }
    }
    return svg;
  }
}
