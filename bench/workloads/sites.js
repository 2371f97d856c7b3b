// A site's workload: its `folder`, its `pages` and `bytes`, and `build`, which times one build and verifies it.
import fs from 'node:fs';
import path from 'node:path';
import { generateFolder } from '../../corpus/generate/folder.js';
import { makeSite, SITE_COMMANDS } from '../../corpus/generate/index.js';
import { writeFiles } from '../../corpus/generate/write-files.js';
import { BenchError, countPages, freshPath, listFiles, progress, runProcess, whole } from '../shared.js';

/** A story is one page however many cards it has. */
function countCards(out) {
  const text = listFiles(out).map((file) => fs.readFileSync(file, 'utf8'));
  return new Set(text.join('').match(/id=\\?"card_[^"\\]+/g)).size;
}

export function verifyPages(out, expected, count = countPages) {
  const made = count(out);
  if (made < expected) throw new BenchError(`the build made ${made} of ${expected} pages`);
}

/** A tool's project names its own output folder, so whatever a build adds is moved away before the next. */
function moveOutputAside(folder, sources) {
  const out = freshPath('built');
  fs.mkdirSync(out);
  for (const name of fs.readdirSync(folder)) {
    if (!sources.has(name)) fs.renameSync(path.join(folder, name), path.join(out, name));
  }
  return out;
}

function writeSite(kind, pages, { files, args }) {
  progress(`writing ${whole(pages)} pages`);
  const folder = freshPath(kind);
  const bytes = writeFiles(folder, files);
  const sources = new Set(fs.readdirSync(folder));
  /** Resolves to the figures, and the folder that the output is in. */
  async function build(subject, { flags = [], run = runProcess } = {}) {
    const figures = await run(subject.command(SITE_COMMANDS[kind], ...args, ...flags), { cwd: folder });
    const out = moveOutputAside(folder, sources);
    verifyPages(out, pages, kind === 'campfire' ? countCards : countPages);
    return [figures, out];
  }
  return { folder, pages, bytes, build };
}

export async function generatedSite(kind, pages) {
  return writeSite(kind, pages, await makeSite(kind, pages));
}

/** A folder of Markdown, laid out as the generated one is. */
export function siteOf(texts) {
  const page = (index) => ['.md', `---\ntitle: Page ${index}\n---\n\n${texts[index]}`];
  return writeSite('markdown', texts.length, generateFolder(texts.length, page));
}
