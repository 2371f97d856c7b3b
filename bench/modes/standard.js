// The default tables, and --check, --compare and --record, which all share one set of measurements.
import { measureDocuments } from '../rows/documents.js';
import { MARKDOWN_ROWS, measureMarkdown } from '../rows/markdown.js';
import { listSites, measureSites } from '../rows/sites.js';
import { describeMachine, FULL_SIZES, KB, Review } from '../shared.js';
import { select } from '../support/select.js';

const QUICK_SIZES = { coldBytes: 10 * KB, warmBytes: 50 * KB, pages: 20 };

export async function prepare(given) {
  const { subject, check, compare, record, only, quick, scorecard } = given;
  const { DIALECTS, dialectOf } = await import(subject.library);
  // A gate needs no peer, and none of the rows that it does not judge.
  const isGateOnly = Boolean(check || compare) && !record;
  const settings = { ...given, dialectOf, isGateOnly, sizes: quick ? QUICK_SIZES : FULL_SIZES };
  const [entries] = select(only, [
    ...DIALECTS.map((name) => ({ name, group: 'documents' })),
    ...(isGateOnly ? [] : MARKDOWN_ROWS),
    ...listSites(settings),
  ]);
  const entriesOf = (group) => entries.filter((entry) => entry.group === group);
  const dialects = entriesOf('documents').map(({ name }) => name);
  const machine = describeMachine(subject);
  const review = new Review({ corpus: 'own', machine, check, compare, record, isPartial: only.length > 0 });

  return async () => {
    const timings = dialects.length > 0 ? await measureDocuments(dialects, settings) : [];
    await measureMarkdown(entriesOf('markdown'), settings);
    timings.push(...(await measureSites(entriesOf('sites'), settings)));
    if (!isGateOnly) scorecard.print();
    review.print(review.judge(timings));
  };
}
