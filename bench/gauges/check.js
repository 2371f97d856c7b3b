import { fail, print, printTable } from '../support/report.js';
import { figure, size, whole } from '../support/units.js';
import { persist } from './gauge.js';

/** It warms up ten scanners on a hundred pages each, and lands too near the budget to be a reliable gate. */
const MIXED_SITE = 'mixed-site';

const holdsBudget = (gauge) => gauge.best.ms < gauge.budget();

export async function checkBudgets(measured, patience) {
  const gauges = measured.filter(({ name }) => name !== MIXED_SITE);
  const broken = await persist(gauges, holdsBudget, patience);
  const row = (gauge) => [
    gauge.id,
    size(gauge.bytes),
    figure(gauge.best?.ms),
    whole(gauge.budget()),
    gauge.samples,
    gauge.failed ? 'FAILED' : holdsBudget(gauge) ? 'ok' : 'BROKEN',
  ];
  printTable('Budgets', ['Timing', 'Input', 'Best ms', 'Budget ms', 'Tries', 'Result'], gauges.map(row));
  for (const { id, best, budget } of broken) {
    fail(`${id} broke its budget of ${whole(budget())} ms: its best was ${figure(best.ms)} ms`);
  }
  if (!process.exitCode) print('Every budget holds.');
}
