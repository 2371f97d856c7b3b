import { fail, print, printTable } from '../support/report.js';
import { figure, size, whole } from '../support/units.js';
import { persist } from './gauge.js';

const holdsBudget = (gauge) => gauge.best.ms < gauge.budget();

function verdictOf(gauge) {
  if (gauge.failed) return 'FAILED';
  return holdsBudget(gauge) ? 'ok' : 'BROKEN';
}

export async function checkBudgets(gauges, patience) {
  const missed = await persist(gauges, holdsBudget, patience);
  const row = (gauge) => [
    gauge.id,
    size(gauge.bytes),
    figure(gauge.best?.ms),
    whole(gauge.budget()),
    gauge.samples,
    verdictOf(gauge),
  ];
  printTable('Budgets', ['Timing', 'Input', 'Best ms', 'Budget ms', 'Tries', 'Result'], gauges.map(row));
  for (const { id, best, budget } of missed) {
    fail(`${id} broke its budget of ${whole(budget())} ms: its best was ${figure(best.ms)} ms`);
  }
  if (!process.exitCode) print('Every budget holds.');
}
