// Every family in bench/hostile at n and 10n, whole and in small chunks.
import fs from 'node:fs';
import {
  BenchError,
  fail,
  failures,
  figure,
  MB,
  print,
  printTable,
  progress,
  runProbe,
  size,
  times,
  whole,
} from '../shared.js';
import { probe } from '../support/paths.js';
import { select } from '../support/select.js';
import { EXTENSIONS } from '../workloads/extensions.js';

const FAMILIES = new URL('../hostile/', import.meta.url);
/** 10n stays below the nesting limit, so that deep input is compiled and not just refused. */
const FULL = { n: 20_000, timeoutMs: 30_000 };
const QUICK = { n: 500, timeoutMs: 10_000 };
const DELIVERIES = { whole: 0, '16-byte chunks': 16 };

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

async function loadSet(name, url, options) {
  return { name, module: url.href, options, families: Object.keys((await import(url)).families) };
}

function loadSets() {
  const dialects = fs.readdirSync(FAMILIES).map((file) => file.replace(/\.js$/, ''));
  return Promise.all([
    ...dialects.map((dialect) => loadSet(dialect, new URL(`${dialect}.js`, FAMILIES), { dialect })),
    loadSet('extensions', new URL('../workloads/extensions.js', import.meta.url), { extensions: EXTENSIONS }),
  ]);
}

/** Output that outgrows the reused buffer pays for new memory, which is one step up in cost and not a curve. */
async function levelsOff(job, timeoutMs) {
  const [large, larger] = await runProbe(
    probe('hostile.js'),
    { ...job, sizes: [job.sizes[1], 5 * job.sizes[1]] },
    { timeoutMs },
  );
  return larger.refusal !== 'limit-nesting' && findSuperlinear(large, larger) === undefined;
}

/** Resolves to `{ small, large, fault }`. */
async function measure(job, timeoutMs) {
  try {
    const [small, large] = await runProbe(probe('hostile.js'), job, { timeoutMs });
    const cost = findSuperlinear(small, large);
    const isReal = cost && !(cost === 'time' && (await levelsOff(job, timeoutMs)));
    return { small, large, fault: isReal ? `superlinear ${cost}` : undefined };
  } catch (error) {
    if (!(error instanceof BenchError)) throw error;
    return { fault: error.message };
  }
}

function cellsOf({ small, large, fault }, dialect) {
  if (large === undefined) return { Outcome: `FAILED: ${fault}` };
  const describe = ({ refusal }) => refusal ?? (dialect === 'jmu' ? 'JSON' : 'HTML');
  const outcome = [...new Set([small, large].map(describe))].join(', then ');
  return {
    'Input 10n': size(large.inputBytes),
    'ms n': figure(small.ms),
    'ms 10n': figure(large.ms),
    Growth: times(large.ms / small.ms),
    'Memory n': size(small.memoryBytes),
    'Memory 10n': size(large.memoryBytes),
    Outcome: fault ? `${outcome}; ${fault.toUpperCase()}` : outcome,
  };
}

export async function prepare({ subject: { library }, only, quick }) {
  const { n, timeoutMs } = quick ? QUICK : FULL;
  const all = await loadSets();
  const named = all.flatMap(({ families }) => families.map((name) => ({ name })));
  const [dialects, chosen] = select(only, all, named);

  return async () => {
    for (const { name: dialect, module, options, families } of dialects) {
      const rows = [];
      for (const family of families.filter((family) => chosen.some(({ name }) => name === family))) {
        for (const [fed, chunkSize] of Object.entries(DELIVERIES)) {
          const label = `${dialect}, ${family}, ${fed}`;
          progress(label);
          const result = await measure({ library, module, options, family, sizes: [n, 10 * n], chunkSize }, timeoutMs);
          if (result.fault) fail('bench-failed', `${label}: ${result.fault}`);
          rows.push({ Family: family, Fed: fed, ...cellsOf(result, dialect) });
        }
      }
      printTable(`${dialect}, n = ${whole(n)}`, rows);
    }
    if (failures.length === 0) print('No family is superlinear.');
  };
}
