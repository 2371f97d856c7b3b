// Every family in bench/hostile at n and 10n, whole and in small chunks.
import fs from 'node:fs';
import { BenchError } from '../support/errors.js';
import { runProbe } from '../support/probe.js';
import { fail, print, printTable, progress } from '../support/report.js';
import { select } from '../support/select.js';
import { figure, MB, size, times, whole } from '../support/units.js';

const FAMILIES = new URL('../hostile/', import.meta.url);
/** 10n stays below the nesting limit, so that deep input is compiled and not just refused. */
const FULL = { n: 20_000, timeoutMs: 30_000 };
const QUICK = { n: 500, timeoutMs: 10_000 };
const DELIVERIES = { whole: 0, '16-byte chunks': 16 };
const TRIES = 3;

/** Ten times the input costs 10 times as much if linear and 100 if quadratic. Caches alone can make that 20. */
const SUPERLINEAR = 3;
/** Below these, a ratio is mostly noise. */
const FLOORS = { ms: 50, memoryBytes: 256 * MB, outputBytes: 10 * MB };
const COSTS = { ms: 'time', memoryBytes: 'memory', outputBytes: 'output' };

/** The cost that grew clearly faster than the input, if any did. */
export function findSuperlinear(small, large) {
  const allowed = (SUPERLINEAR * large.inputBytes) / small.inputBytes;
  return COSTS[Object.keys(COSTS).find((key) => large[key] > FLOORS[key] && large[key] > small[key] * allowed)];
}

async function loadDialects() {
  const load = async (file) => {
    const module = new URL(file, FAMILIES).href;
    return { name: file.replace(/\.js$/, ''), module, families: Object.keys((await import(module)).families) };
  };
  const files = fs.readdirSync(FAMILIES).filter((file) => file.endsWith('.js'));
  return Promise.all(files.map(load));
}

/** Output that outgrows the reused buffer pays for new memory, which is one step up in cost and not a curve. */
async function levelsOff(job, timeoutMs) {
  const [large, larger] = await runProbe('hostile', { ...job, sizes: [job.sizes[1], 5 * job.sizes[1]] }, { timeoutMs });
  return larger.refusal !== 'limit-nesting' && findSuperlinear(large, larger) === undefined;
}

/** Resolves to `{ small, large, fault }`. Superlinear growth counts only if it shows on every try. */
async function measure(job, timeoutMs) {
  try {
    for (let tried = 1; ; tried++) {
      const [small, large] = await runProbe('hostile', job, { timeoutMs });
      const cost = findSuperlinear(small, large);
      if (cost && tried < TRIES) continue;
      const isReal = cost && !(cost === 'time' && (await levelsOff(job, timeoutMs)));
      return { small, large, fault: isReal ? `superlinear ${cost}` : undefined };
    }
  } catch (error) {
    if (!(error instanceof BenchError)) throw error;
    return { fault: error.message };
  }
}

function cellsOf({ small, large, fault }, dialect) {
  if (large === undefined) return [...Array(6), `FAILED: ${fault.split('\n')[0]}`];
  const describe = ({ refusal }) => refusal ?? (dialect === 'jmu' ? 'JSON' : 'HTML');
  const outcome = [...new Set([small, large].map(describe))].join(', then ');
  return [
    size(large.inputBytes),
    figure(small.ms),
    figure(large.ms),
    times(large.ms / small.ms),
    size(small.memoryBytes),
    size(large.memoryBytes),
    fault ? `${outcome}; ${fault.toUpperCase()}` : outcome,
  ];
}

export async function prepare({ subject: { library }, only, quick }) {
  const { n, timeoutMs } = quick ? QUICK : FULL;
  const all = await loadDialects();
  const named = all.flatMap(({ families }) => families.map((name) => ({ name })));
  const [dialects, chosen] = select(only, all, named);
  const headings = ['Family', 'Fed', 'Input 10n', 'ms n', 'ms 10n', 'Growth', 'Memory n', 'Memory 10n', 'Outcome'];

  return async () => {
    for (const { name: dialect, module, families } of dialects) {
      const rows = [];
      for (const family of families.filter((family) => chosen.some(({ name }) => name === family))) {
        for (const [fed, chunkSize] of Object.entries(DELIVERIES)) {
          const label = `${dialect}, ${family}, ${fed}`;
          progress(label);
          const result = await measure({ library, module, dialect, family, sizes: [n, 10 * n], chunkSize }, timeoutMs);
          if (result.fault) fail(`${label}: ${result.fault}`);
          rows.push([family, fed, ...cellsOf(result, dialect)]);
        }
      }
      printTable(`${dialect}, n = ${whole(n)}`, headings, rows);
    }
    if (!process.exitCode) print('No family is superlinear.');
  };
}
