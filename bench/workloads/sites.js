// A site's workload: its `folder`, its `pages` and `bytes`, and `build`, which times one build and verifies it.
import fs from 'node:fs';
import path from 'node:path';
import { makeSite, SITE_COMMANDS } from '../../corpus/generate/index.js';
import { writeFiles } from '../../corpus/generate/write-files.js';
import { BenchError } from '../support/errors.js';
import { listFiles, ROOT, sizeOf } from '../support/paths.js';
import { runProcess } from '../support/process.js';
import { freshPath } from '../support/scratch.js';
import { generating } from './documents.js';

const COPIER = path.join(ROOT, 'bench', 'probes', 'copy-files.cjs');
const ERROR_DIAGNOSTIC = /^(?!\s).*\berror: .*/im;

export function countPages(out) {
  return fs.existsSync(out)
    ? listFiles(out).filter((file) => /[/\\][^./\\][^/\\]*\.(html|json)$/.test(file)).length
    : 0;
}

/** A story is one page however many cards it has. */
function countCards(out) {
  const text = listFiles(out).map((file) => fs.readFileSync(file, 'utf8'));
  return new Set(text.join('').match(/id=\\?"card_[^"\\]+/g)).size;
}

export function verifyBuild(stderr, made, expected) {
  const error = ERROR_DIAGNOSTIC.exec(stderr);
  if (error) throw new BenchError(error[0]);
  if (made < expected) throw new BenchError(`the build made ${made} of ${expected} pages`);
}

export async function timeCopy(folder) {
  return { ms: (await runProcess([process.execPath, COPIER, folder, freshPath('copy')])).ms };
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

export async function generateSiteWorkload(kind, pages, subject) {
  const folder = freshPath(kind);
  const { files, args } = await generating(() => makeSite(kind, pages));
  const bytes = writeFiles(folder, files);
  const sources = new Set(fs.readdirSync(folder));
  const build = async (run = runProcess) => {
    const { stderr, ...figures } = await run(subject.command(SITE_COMMANDS[kind], ...args), { cwd: folder });
    const out = moveOutputAside(folder, sources);
    verifyBuild(stderr, kind === 'campfire' ? countCards(out) : countPages(out), pages);
    return { ...figures, outputBytes: sizeOf(listFiles(out)) };
  };
  return { folder, pages, bytes, build };
}
