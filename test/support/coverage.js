// Restates V8's coverage of the bundles as coverage of src/, for c8 to judge. Left to itself, c8 counts a line as run
// when a bundle has dropped it or a range spans two files, and so reports 100% whatever the tests do.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { eachMapping, TraceMap } from '@jridgewell/trace-mapping';
import { ROOT } from '../../scripts/plugins.js';

function lineStartsOf(text) {
  return [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
}

/** For each bundle, a flag for each character that any process ran. */
function readRuns(folder) {
  const runs = new Map();
  for (const name of fs.readdirSync(folder)) {
    for (const { url, functions } of JSON.parse(fs.readFileSync(path.join(folder, name), 'utf8')).result) {
      const file = url.startsWith('file:') ? fileURLToPath(url) : url;
      if (!file.startsWith(ROOT) || file.includes('node_modules') || !fs.existsSync(`${file}.map`)) continue;
      const ran = new Uint8Array(fs.statSync(file).size);
      // Ranges come outermost first, so an inner one overrules those around it.
      for (const { startOffset, endOffset, count } of functions.flatMap(({ ranges }) => ranges))
        ran.fill(Math.min(count, 1), startOffset, endOffset);
      runs.get(file)?.forEach((flag, at) => {
        ran[at] |= flag;
      });
      runs.set(file, ran);
    }
  }
  return runs;
}

/** For each source, a sparse list from line number to whether any of its code ran. */
function mapToSources(runs) {
  const sources = new Map();
  for (const [file, ran] of runs) {
    const starts = lineStartsOf(fs.readFileSync(file, 'utf8'));
    const map = new TraceMap(fs.readFileSync(`${file}.map`, 'utf8'), pathToFileURL(file).href);
    eachMapping(map, ({ source, originalLine, generatedLine, generatedColumn }) => {
      if (!sources.has(source)) sources.set(source, []);
      sources.get(source)[originalLine] ||= ran[starts[generatedLine - 1] + generatedColumn] === 1;
    });
  }
  return sources;
}

/** A line with no code, such as a comment or a closing brace, goes with the code before it. */
function scriptCoverage(url, lines) {
  const text = fs.readFileSync(fileURLToPath(url), 'utf8');
  const starts = lineStartsOf(text);
  const ranges = [{ startOffset: 0, endOffset: text.length, count: 1 }];
  let ran = lines.find((flag) => flag !== undefined);
  starts.forEach((startOffset, i) => {
    ran = lines[i + 1] ?? ran;
    if (!ran) ranges.push({ startOffset, endOffset: (starts[i + 1] ?? text.length + 1) - 1, count: 0 });
  });
  return { scriptId: '0', url, functions: [{ functionName: '', isBlockCoverage: true, ranges }] };
}

export function restateCoverage(from, to) {
  const inSource = `${pathToFileURL(path.join(ROOT, 'src')).href}/`;
  const sources = [...mapToSources(readRuns(from))].filter(([url]) => url?.startsWith(inSource) && url.endsWith('.ts'));
  fs.mkdirSync(to, { recursive: true });
  fs.writeFileSync(
    path.join(to, 'src.json'),
    JSON.stringify({ result: sources.map(([url, lines]) => scriptCoverage(url, lines)) }),
  );
}
