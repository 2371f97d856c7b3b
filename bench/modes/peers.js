// Markdown, side by side with the other compilers on npm.
import fs from 'node:fs';
import { drawChart } from '../peers/chart.js';
import { COMPILERS } from '../peers/compilers.js';
import { installPeers, versionOf } from '../peers/install.js';
import {
  attempt,
  describeMachine,
  medians,
  megabytesPerSecond,
  print,
  printTable,
  runProbe,
  size,
  sizeOf,
  summarise,
  times,
  whole,
} from '../shared.js';
import { probe } from '../support/paths.js';
import { select } from '../support/select.js';
import { markdownSets, userSet } from '../workloads/markdown-sets.js';

/** The slowest peers take tens of milliseconds for a pass, and a while to be optimised. */
const FULL_EFFORT = { rounds: 7, roundMs: 40, warmUpMs: 350 };

const OURS = [
  { name: 'bytes', label: 'millrace, bytes to bytes', kind: 'WebAssembly', isOurs: true },
  { name: 'string', label: 'millrace, string to string', kind: 'WebAssembly', isOurs: true },
];

/** Each is one of our speeds over that of the fastest of some peers. */
const RATIOS = [
  ['Bytes to bytes, over markdown-it', 'bytes', ({ name }) => name === 'markdown-it', '4x'],
  ['Bytes to bytes, over markdown-exit', 'bytes', ({ name }) => name === 'markdown-exit', '2x'],
  ['Bytes to bytes, over the fastest peer', 'bytes', () => true, '1.5x'],
  ['String to string, over the fastest JavaScript peer', 'string', ({ kind }) => kind === 'JavaScript', '1x'],
  ['String to string, over the fastest peer', 'string', () => true, '2x'],
];

async function measureSet({ title, load }, job) {
  const files = load();
  const bytes = sizeOf(files);
  const timings = Object.entries(
    medians(await runProbe(probe('peers.js'), { ...job, files }, { nodeFlags: ['--expose-gc'] })),
  );
  const speeds = Object.fromEntries(timings.map(([name, ms]) => [name, megabytesPerSecond(bytes, ms)]));
  return { title, contents: `${whole(files.length)} files, ${size(bytes)}`, speeds };
}

function printSpeeds(entrants, results, scores) {
  const rows = entrants.map(({ name, label, kind, isOurs }) => {
    const score = scores[isOurs ? 'millrace' : name];
    return {
      Compiler: label,
      Kind: kind,
      ...Object.fromEntries(results.map(({ title, speeds }) => [title, whole(speeds[name])])),
      'Spec, exact': `${score.exact}/${score.total}`,
      'Spec, same HTML': `${score.equivalent}/${score.total}`,
    };
  });
  printTable('Markdown, warm, in MB/s', rows);
  print(results.map(({ title, contents }) => `${title}: ${contents}.`).join(' '));
}

function printRatios(peers, results) {
  const rows = RATIOS.filter(([, , isRival]) => peers.some(isRival)).map(([label, ours, isRival, target]) => {
    const fastest = (speeds) => Math.max(...peers.filter(isRival).map(({ name }) => speeds[name]));
    const leads = results.map(({ title, speeds }) => [title, times(speeds[ours] / fastest(speeds))]);
    return { Ratio: label, Target: target, ...Object.fromEntries(leads) };
  });
  printTable("millrace's lead", rows);
}

export function prepare(settings) {
  const { subject, corpus, chart, quick } = settings;
  const [sets, chosen] = select(settings.only, corpus ? [userSet(corpus)] : markdownSets(settings), COMPILERS);
  const effort = quick ? settings.effort : FULL_EFFORT;
  const jobFor = (peers) => ({ library: subject.library, peers: peers.map(({ name }) => name), effort });

  return async () => {
    installPeers();
    const scores = await runProbe(probe('spec.js'), jobFor(chosen));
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
