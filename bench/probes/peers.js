// Races millrace and its peers over one set of Markdown documents.
import fs from 'node:fs';
import { loadCompiler } from '../peers/compilers.js';
import { answerWith, race, succeeded } from './shared.js';

await answerWith(async ({ library, before, peers, files, effort }) => {
  const { compile, toHtml } = await import(library);
  const options = { dialect: 'gfm' };
  const buffers = files.map((file) => fs.readFileSync(file));
  const strings = buffers.map(String);
  const expectedLength = buffers
    .map((source, i) => succeeded(compile(source, { ...options, filename: files[i] })).html.length)
    .reduce((a, b) => a + b);

  const passOf = (name, render, sources) => () => {
    let length = 0;
    for (const source of sources) length += render(source).length;
    // Compilers differ in details, and a string's length is not its bytes, but none may drop most of the text.
    if (!(length >= expectedLength / 4))
      throw new Error(`${name} wrote ${length} of about ${expectedLength} characters`);
  };
  const tasks = {
    bytes: passOf('millrace', (source) => compile(source, options).html, buffers),
    string: passOf('millrace', (source) => toHtml(source, options), strings),
  };
  if (before) {
    const older = await import(before);
    tasks.before = passOf('the build before', (source) => older.toHtml(source, options), strings);
  }
  for (const name of peers) tasks[name] = passOf(name, await loadCompiler(name, true), strings);
  return race(tasks, effort);
});
