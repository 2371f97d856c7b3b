// Draws the race as an SVG: a wide panel of bars for the first set of documents, and a small one for each other set.
import { whole } from '../shared.js';

const WIDTH = 860;
const MARGIN = 20;
const LABEL_WIDTH = 190;
const VALUE_WIDTH = 44;
const HEADING_HEIGHT = 34;
const LARGE_ROW = 26;
const SMALL_ROW = 19;

// It brings its own background, since the page around an image need not follow the reader's colour scheme.
const STYLE = `
svg { font: 13px system-ui, sans-serif }
.back { fill: #fff; stroke: #d0d7de } text { fill: #1f2328 } .note { fill: #59636e; font-size: 12px }
.ours { fill: #0969da } .peer { fill: #8c959f } .strong { font-weight: 600 } .title { font-size: 17px }
@media (prefers-color-scheme: dark) {
  .back { fill: #0d1117; stroke: #3d444d } text { fill: #e6edf3 } .note { fill: #9198a1 }
  .ours { fill: #4493f8 } .peer { fill: #6e7681 }
}`;

function escapeText(content) {
  return content.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function text(x, y, content, style, anchor = 'start') {
  return `<text x="${x}" y="${y}" class="${style}" text-anchor="${anchor}">${escapeText(content)}</text>`;
}

function drawPanel(entrants, { title, speeds }, { left, top, width, rowHeight }) {
  const fastest = Math.max(...entrants.map(({ name }) => speeds[name]));
  const bars = entrants.flatMap(({ name, isOurs }, row) => {
    const y = top + HEADING_HEIGHT + row * rowHeight;
    const length = Math.max(1, Math.round(((width - VALUE_WIDTH) * speeds[name]) / fastest));
    return [
      `<rect x="${left}" y="${y + 3}" width="${length}" height="${rowHeight - 6}" rx="2" class="${isOurs ? 'ours' : 'peer'}"/>`,
      text(left + length + 5, y + rowHeight / 2 + 4, whole(speeds[name]), isOurs ? 'strong' : 'note'),
    ];
  });
  return [text(left, top + HEADING_HEIGHT - 8, title, 'strong'), ...bars];
}

/** Panels side by side, which share one column of names. */
function drawBand(entrants, results, top, rowHeight) {
  if (results.length === 0) return { shapes: [], bottom: top };
  const left = MARGIN + LABEL_WIDTH;
  const width = Math.floor((WIDTH - MARGIN - left) / results.length);
  const labels = entrants.map(({ label, isOurs }, row) =>
    text(left - 10, top + HEADING_HEIGHT + (row + 0.5) * rowHeight + 4, label, isOurs ? 'strong' : 'name', 'end'),
  );
  const panels = results.flatMap((result, i) =>
    drawPanel(entrants, result, { left: left + i * width, top, width, rowHeight }),
  );
  return { shapes: [...labels, ...panels], bottom: top + HEADING_HEIGHT + entrants.length * rowHeight + 10 };
}

/** Each entrant has a `name`, a `label` and perhaps `isOurs`. Each result has a `title`, and `speeds` by name. */
export function drawChart(entrants, results, footnote) {
  const title = 'Markdown to HTML, warm, in MB/s (longer is faster)';
  const main = drawBand(entrants, results.slice(0, 1), 42, LARGE_ROW);
  const rest = drawBand(entrants, results.slice(1), main.bottom, SMALL_ROW);
  const height = rest.bottom + 36;
  const summary = entrants.map(({ name, label }) => `${label}: ${whole(results[0].speeds[name])}`).join('; ');
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">`,
    `<title>${title}</title>`,
    `<desc>${escapeText(`${results[0].title}. ${summary}.`)}</desc>`,
    `<style>${STYLE}\n</style>`,
    `<rect x="0.5" y="0.5" width="${WIDTH - 1}" height="${height - 1}" rx="8" class="back"/>`,
    text(MARGIN, 32, title, 'title strong'),
    ...main.shapes,
    ...rest.shapes,
    text(MARGIN, height - 16, `Each panel has its own scale. ${footnote}.`, 'note'),
    '</svg>\n',
  ].join('\n');
}
