// --corpus: what `millrace bench` does, with this benchmark's ways to narrow a run and to choose the build.
import { describeMachine, Folder, measureFolder, printFolderTimings, Review } from '../shared.js';
import { select } from '../support/select.js';

export function prepare({ corpus, subject, runs, effort, only, check, compare, record }) {
  const folder = new Folder(corpus);
  const documents = [...folder.documents.keys()].map((name) => ({ name, group: 'documents' }));
  const [entries] = select(only, [...documents, { name: 'site', group: 'sites' }]);
  const dialects = entries.filter(({ group }) => group === 'documents').map(({ name }) => name);
  const machine = describeMachine(subject);
  const review = new Review({ corpus: 'user', machine, check, compare, record, isPartial: only.length > 0 });

  return async () => {
    const timings = await measureFolder(folder, {
      subject,
      runs,
      effort,
      dialects,
      withSite: entries.length > dialects.length,
    });
    printFolderTimings(folder, timings);
    review.print(review.judge(timings));
  };
}
