import type { Doc } from '../../../core/doc.ts';
import type { Output } from '../../../core/output.ts';
import { escapeText } from '../scanner/text.ts';
import { type Figure, newline, type Row, titleOf } from './figure.ts';
import { formatHundredths, formatNumber, parseNumber } from './numbers.ts';

const PIE_COLOURS = ['#ff6b6b', '#4ecdc4', '#ffe66d', '#a55eea', '#feca57', '#ff9ff3'];
const BAR_COLOURS = [PIE_COLOURS[1], PIE_COLOURS[0], ...PIE_COLOURS.slice(2)];

const UNSUPPORTED = "<div class='chart-error'>Unsupported chart type</div>";
const NO_DATA = '<div>No data provided.</div>';
const BAD_DATA = '<div>Error creating chart, check table data!</div>';

export function writeChart(doc: Doc, figure: Figure): void {
  const { type = '' } = figure.attributes;
  doc.out.string(`<div class="chart ${escapeText(type)}">${titleOf(figure, 'chart-title')}`);
  writeContent(doc, figure, type);
  doc.out.string('</div>');
}

function writeContent(doc: Doc, figure: Figure, type: string): void {
  const fail = (notice: string, at: number, reason: string): void => {
    doc.out.string(notice);
    doc.warn('annascript-chart', at, `this chart is not drawn: ${reason}`);
  };
  const rows = figure.rows.filter(({ cells }) => cells.length >= 2);
  const values = rows.map(({ cells }) => (cells.length === 2 ? parseNumber(cells[1]) : Number.NaN));
  const badRow = rows[values.findIndex(Number.isNaN)];
  const isPie = type === 'pie';
  const divisor = isPie ? sum(values) : values.reduce((a, b) => Math.max(a, b), -Infinity);
  const percentages = values.map((value) => (value / divisor) * 100);
  const canPrint = isPie ? Number.isFinite(sum(percentages)) : percentages.every(Number.isFinite);

  if (!isPie && type !== 'bar') fail(UNSUPPORTED, figure.at, 'it needs type=pie or type=bar');
  else if (rows.length === 0) fail(NO_DATA, figure.at, 'it has no row such as |label|12|');
  else if (badRow !== undefined)
    fail(BAD_DATA, badRow.at, 'a row must be a label and one number, such as |label|12.5|');
  else if (!canPrint) fail(BAD_DATA, figure.at, `its ${isPie ? 'sum' : 'greatest value'} is 0, or too near it`);
  else if (isPie) writePie(doc.out, rows, percentages);
  else writeBars(doc.out, rows, percentages);
}

function sum(values: number[]): number {
  return values.reduce((a, b) => a + b, 0);
}

function writePie(out: Output, rows: Row[], shares: number[]): void {
  const colourOf = (index: number): string => PIE_COLOURS[index % PIE_COLOURS.length];
  out.string('<div class="pie-chart" style="background: conic-gradient(');
  let covered = 0;
  for (const [index, share] of shares.entries()) {
    out.string(index === 0 ? `${colourOf(0)} 0%` : `, ${colourOf(index)} ${formatNumber(covered)}%`);
    covered += share;
    out.string(` ${formatNumber(covered)}%`);
  }
  out.string(');"></div><div class="legend">');
  for (const [index, { cells }] of rows.entries()) {
    const swatch = `<div class="legend-color" style="background: ${colourOf(index)};"></div>`;
    out.string(`<div class="legend-item">${swatch}${escapeText(cells[0])} (${formatHundredths(shares[index])}%)</div>`);
  }
  out.string('</div>');
}

function writeBars(out: Output, rows: Row[], heights: number[]): void {
  out.string(`${newline(12)}<div class="bar-chart">${newline(16)}`);
  for (const [index, { cells }] of rows.entries()) {
    const style = `height: ${formatNumber(heights[index])}%; background: ${BAR_COLOURS[index % BAR_COLOURS.length]};`;
    out.string(
      `${newline(16)}<div class="bar-container">` +
        `${newline(20)}<div class="bar" style="${style}"></div>` +
        `${newline(20)}<div class="bar-label">${escapeText(cells[0])}</div>` +
        `${newline(16)}</div>${newline(12)}`,
    );
  }
  out.string(`${newline(12)}</div>${newline(8)}`);
}
