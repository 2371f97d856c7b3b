// Markdown, side by side with the other compilers on npm.
import fs from 'node:fs';
import { drawChart } from '../peers/chart.js';
import { COMPILERS } from '../peers/compilers.js';
import { installPeers, versionOf } from '../peers/install.js';
import { describeMachine, summarise } from '../support/machine.js';
import { sizeOf } from '../support/paths.js';
import { runProbe } from '../support/probe.js';
import { attempt, print, printTable } from '../support/report.js';
import { select } from '../support/select.js';
import { megabytesPerSecond, size, times, whole } from '../support/units.js';
import { markdownSets } from '../workloads/markdown-sets.js';

const FULL_EFFORT = { rounds: 8, roundMs: 100, warmUpMs: 500 };
const QUICK_EFFORT = { rounds: 1, roundMs: 5, warmUpMs: 5 };

const OURS = [
  { name: 'bytes', label: 'millrace, bytes to bytes', kind: 'JavaScript + WebAssembly', isOurs: true },
  { name: 'string', label: 'millrace, string to string', kind: 'JavaScript + WebAssembly', isOurs: true },
];

/** Each is one of our speeds over that of the fastest of some peers. */
const RATIOS = [
  ['Bytes to bytes, over markdown-it', 'bytes', ({ name }) => name === 'markdown-it', '4x'],
  ['Bytes to bytes, over markdown-exit', 'bytes', ({ name }) => name === 'markdown-exit', '2x'],
  ['Bytes to bytes, over the fastest peer', 'bytes', () => true, '1.5x'],
  ['String to string, over the fastest JavaScript peer', 'string', ({ kind }) => kind === 'JavaScript', '1x'],
  ['String to string, over the fastest peer', 'string', () => true, '1x'],
];

async function measureSet({ title, load }, job) {
  const files = await load();
  const bytes = sizeOf(files);
  const timings = Object.entries(await runProbe('peers', { ...job, files }, { nodeFlags: ['--expose-gc'] }));
  const speeds = Object.fromEntries(timings.map(([name, ms]) => [name, megabytesPerSecond(bytes, ms)]));
  return { title, contents: `${whole(files.length)} files, ${size(bytes)}`, speeds };
}

function printSpeeds(entrants, results, scores) {
  const rows = entrants.map(({ name, label, kind, isOurs }) => {
    const score = scores[isOurs ? 'millrace' : name];
    const passed = [score.exact, score.equivalent].map((count) => `${count}/${score.total}`);
    return [label, kind, ...results.map(({ speeds }) => whole(speeds[name])), ...passed];
  });
  const headings = ['Compiler', 'Kind', ...results.map(({ title }) => title), 'Spec, exact', 'Spec, same HTML'];
  printTable('Markdown, warm, in MB/s', headings, rows);
  print(results.map(({ title, contents }) => `${title}: ${contents}.`).join(' '));
}

function printRatios(peers, results) {
  const rows = RATIOS.filter(([, , isRival]) => peers.some(isRival)).map(([label, ours, isRival, target]) => {
    const fastest = (speeds) => Math.max(...peers.filter(isRival).map(({ name }) => speeds[name]));
    return [label, target, ...results.map(({ speeds }) => times(speeds[ours] / fastest(speeds)))];
  });
  printTable("millrace's lead", ['Ratio', 'Target', ...results.map(({ title }) => title)], rows);
}

export async function prepare(settings) {
  const { subject, chart, quick } = settings;
  const { dialectOf } = await import(subject.library);
  const [sets, chosen] = select(settings.only, markdownSets(settings, dialectOf), COMPILERS);
  const effort = quick ? QUICK_EFFORT : FULL_EFFORT;
  const jobFor = (peers) => ({ library: subject.library, peers: peers.map(({ name }) => name), effort });

  return async () => {
    installPeers();
    const scores = await runProbe('spec', jobFor(chosen));
    const peers = chosen.filter(({ name }) => !scores[name].loadError);
    for (const [name, { loadError }] of Object.entries(scores)) {
      if (loadError) print(`${name} is left out, as it does not load here: ${loadError.split('\n')[0]}`);
    }
    const measured = [];
    for (const set of sets) measured.push(await attempt(set.name, () => measureSet(set, jobFor(peers))));
    const results = measured.filter(Boolean);
    if (results.length === 0) return;
    const labelled = peers.map((peer) => ({ ...peer, label: `${peer.name} ${versionOf(peer.name)}` }));
    const entrants = [...OURS, ...labelled.toSorted((a, b) => results[0].speeds[b.name] - results[0].speeds[a.name])];
    printSpeeds(entrants, results, scores);
    printRatios(peers, results);
    if (!chart) return;
    const footnote = quick ? 'This is a quick run, and its figures mean little' : summarise(describeMachine(subject));
    fs.writeFileSync(chart, drawChart(entrants, results, footnote));
    print(`Drew the chart in ${chart}.`);
  };
}
