// Scores millrace and its peers on the CommonMark examples, each as near to plain CommonMark as it can be set.
import { loadCompiler } from '../peers/compilers.js';
import { scoreOnSpec } from '../peers/spec.js';
import { answerWith } from './shared.js';

await answerWith(async ({ library, peers }) => {
  const { toHtml } = await import(library);
  const scores = { millrace: scoreOnSpec((source) => toHtml(source, { dialect: 'commonmark' })) };
  for (const name of peers) {
    // A native add-on may have no build for this system.
    scores[name] = await loadCompiler(name, false).then(scoreOnSpec, (error) => ({ loadError: error.message }));
  }
  return scores;
});
