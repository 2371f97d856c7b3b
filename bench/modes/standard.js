// The default tables, and --check, --compare and --record, which all share one set of measurements.
import fs from 'node:fs';
import { loadCatalogue } from '../gauges/catalogue.js';
import { checkBudgets } from '../gauges/check.js';
import { compareTimings } from '../gauges/compare.js';
import { printDocumentTable, printSiteTable } from '../gauges/tables.js';
import { readTimings, timingsOf, writeTimings } from '../gauges/timings-file.js';
import { describeMachine } from '../support/machine.js';
import { attempt, fail, print } from '../support/report.js';
import { select } from '../support/select.js';

const TABLE_SAMPLES = { 'first-call': 3, warm: 1, build: 3 };
/** Later runs are judged against a record, so it is worth more samples. */
const RECORD_SAMPLES = { 'first-call': 9, warm: 3, build: 7 };
const FULL_PATIENCE = { rounds: 120, pauseMs: 2000 };
const QUICK_PATIENCE = { rounds: 2, pauseMs: 0 };

async function printTables(gauges, { quick, record }) {
  const samples = record ? RECORD_SAMPLES : TABLE_SAMPLES;
  for (const gauge of gauges) await gauge.sample(quick ? 1 : samples[gauge.kind]);
  const measured = gauges.filter(({ failed }) => !failed);
  printDocumentTable(measured);
  await printSiteTable(measured);
}

export async function prepare(settings) {
  const { check, compare, record, only } = settings;
  const corpus = settings.corpus ? 'user' : 'own';
  const [entries] = select(only, await loadCatalogue(settings));
  const baseline = compare && readTimings(compare, corpus);
  // Reading it also keeps --record from replacing a file that it does not understand.
  const earlier = record && fs.existsSync(record) ? readTimings(record, corpus).timings : {};
  const patience = settings.quick ? QUICK_PATIENCE : FULL_PATIENCE;

  return async () => {
    const gauges = [];
    for (const { name, load } of entries) gauges.push(...((await attempt(name, load)) ?? []));
    if (record || !(check || compare)) await printTables(gauges, settings);
    if (check) await checkBudgets(gauges, patience);
    if (compare) await compareTimings(gauges, baseline, patience);
    if (!record) return;
    if (process.exitCode) return fail(`nothing was recorded in ${record}, as the run failed`);
    const timings = { ...(only.length > 0 && earlier), ...timingsOf(gauges) };
    writeTimings(record, { corpus, machine: describeMachine(settings.subject), timings });
    print(`Recorded ${gauges.length} timings in ${record}.`);
  };
}
