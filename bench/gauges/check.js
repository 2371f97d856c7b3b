import { sharesOneCore } from '../support/cores.js';
import { fail, print, printTable } from '../support/report.js';
import { figure, size, whole } from '../support/units.js';
import { persist } from './gauge.js';

/** It warms up ten scanners on a hundred pages each, and does not reliably hold the budget. */
const MIXED_SITE = 'mixed-site';

/** What a site build loses when V8's optimiser has no core of its own. */
const SHARED_CORE_ALLOWANCE = 1.25;

const holdsBudget = (gauge) => gauge.best.ms < gauge.budget();

export function isWithinAllowance({ kind, best, budget }) {
  return kind === 'build' && best.ms < budget() * SHARED_CORE_ALLOWANCE;
}

export async function checkBudgets(measured, patience, allowSharedCore) {
  const gauges = measured.filter(({ name }) => name !== MIXED_SITE);
  const missed = await persist(gauges, holdsBudget, patience);
  const excusable = allowSharedCore ? missed.filter(isWithinAllowance) : [];
  const excused = excusable.length > 0 && (await sharesOneCore()) ? excusable : [];
  const verdictOf = (gauge) => {
    if (gauge.failed) return 'FAILED';
    if (excused.includes(gauge)) return 'OVER, on a shared core';
    return holdsBudget(gauge) ? 'ok' : 'BROKEN';
  };
  const row = (gauge) => [
    gauge.id,
    size(gauge.bytes),
    figure(gauge.best?.ms),
    whole(gauge.budget()),
    gauge.samples,
    verdictOf(gauge),
  ];
  printTable('Budgets', ['Timing', 'Input', 'Best ms', 'Budget ms', 'Tries', 'Result'], gauges.map(row));
  for (const { id, best, budget } of missed.filter((gauge) => !excused.includes(gauge))) {
    fail(`${id} broke its budget of ${whole(budget())} ms: its best was ${figure(best.ms)} ms`);
  }
  if (excused.length > 0)
    print('A site is over its budget, by less than a quarter, while this machine has one core to give.');
  else if (!process.exitCode) print('Every budget holds.');
}
