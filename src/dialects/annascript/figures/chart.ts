// The `chart` macro: a pie or bars, from rows such as `| Oxygen | 21 |`.
import type { Doc } from '../../../core/doc.ts';
import { escapeText } from '../escape.ts';
import { type Figure, newline, type Row, titleOf } from './figure.ts';
import { formatHundredths, formatNumber, parseNumber } from './numbers.ts';

const PIE_COLOURS = ['#ff6b6b', '#4ecdc4', '#ffe66d', '#a55eea', '#feca57', '#ff9ff3'];
const BAR_COLOURS = [PIE_COLOURS[1], PIE_COLOURS[0], ...PIE_COLOURS.slice(2)];

const UNSUPPORTED = "<div class='chart-error'>Unsupported chart type</div>";
const NO_DATA = '<div>No data provided.</div>';
const BAD_DATA = '<div>Error creating chart, check table data!</div>';

export function drawChart(doc: Doc, figure: Figure): string {
  const { type = '' } = figure.attributes;
  return `<div class="chart ${escapeText(type)}">${titleOf(figure, 'chart-title')}${drawContent(doc, figure, type)}</div>`;
}

function drawContent(doc: Doc, figure: Figure, type: string): string {
  const fail = (notice: string, at: number, reason: string): string => {
    doc.warn('annascript-chart', at, `this chart is not drawn: ${reason}`);
    return notice;
  };
  const rows = figure.rows.filter(({ cells }) => cells.length >= 2);
  const values = rows.map(({ cells }) => (cells.length === 2 ? parseNumber(cells[1]) : Number.NaN));
  const badRow = rows[values.findIndex(Number.isNaN)];
  const isPie = type === 'pie';
  const divisor = isPie ? sum(values) : values.reduce((a, b) => Math.max(a, b), -Infinity);
  const percentages = values.map((value) => (value / divisor) * 100);
  const canPrint = isPie ? Number.isFinite(sum(percentages)) : percentages.every(Number.isFinite);

  if (!isPie && type !== 'bar') return fail(UNSUPPORTED, figure.at, 'it needs type=pie or type=bar');
  if (rows.length === 0) return fail(NO_DATA, figure.at, 'it has no row such as |label|12|');
  if (badRow !== undefined)
    return fail(BAD_DATA, badRow.at, 'a row must be a label and one number, such as |label|12.5|');
  if (!canPrint) return fail(BAD_DATA, figure.at, `its ${isPie ? 'sum' : 'greatest value'} is 0, or too near it`);
  return isPie ? drawPie(rows, percentages) : drawBars(rows, percentages);
}

function sum(values: number[]): number {
  return values.reduce((a, b) => a + b, 0);
}

function drawPie(rows: Row[], shares: number[]): string {
  const stops: string[] = [];
  let legend = '';
  let covered = 0;
  for (const [index, share] of shares.entries()) {
    const colour = PIE_COLOURS[index % PIE_COLOURS.length];
    stops.push(`${colour} ${index === 0 ? 0 : formatNumber(covered)}% ${formatNumber(covered + share)}%`);
    covered += share;
    const swatch = `<div class="legend-color" style="background: ${colour};"></div>`;
    legend += `<div class="legend-item">${swatch}${escapeText(rows[index].cells[0])} (${formatHundredths(share)}%)</div>`;
  }
  const pie = `<div class="pie-chart" style="background: conic-gradient(${stops.join(', ')});"></div>`;
  return `${pie}<div class="legend">${legend}</div>`;
}

function drawBars(rows: Row[], heights: number[]): string {
  const bars = rows.map(({ cells }, index) => {
    const style = `height: ${formatNumber(heights[index])}%; background: ${BAR_COLOURS[index % BAR_COLOURS.length]};`;
    return (
      `${newline(16)}<div class="bar-container">` +
      `${newline(20)}<div class="bar" style="${style}"></div>` +
      `${newline(20)}<div class="bar-label">${escapeText(cells[0])}</div>` +
      `${newline(16)}</div>${newline(12)}`
    );
  });
  return `${newline(12)}<div class="bar-chart">${newline(16)}${bars.join('')}${newline(12)}</div>${newline(8)}`;
}
