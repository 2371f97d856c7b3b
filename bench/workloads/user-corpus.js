// Workloads from a folder of the user's, which is only ever read.
import fs from 'node:fs';
import path from 'node:path';
import { listFiles, sizeOf } from '../support/paths.js';
import { runProcess } from '../support/process.js';
import { freshPath } from '../support/scratch.js';
import { countPages, verifyBuild } from './sites.js';

const PROJECT_FILES = ['config.jmu', 'mmu2html.ini', 'start.campfire'];

const isSourceFolder = (name) => !name.startsWith('.') && name !== 'node_modules' && name !== '_site';

export function isToolProject(folder) {
  return PROJECT_FILES.some((name) => fs.existsSync(path.join(folder, name)));
}

/** A map from each dialect in the folder to its files. */
export function findDocuments(folder, dialectOf) {
  const found = new Map();
  for (const file of listFiles(folder, isSourceFolder)) {
    const dialect = path.basename(file).startsWith('.') ? undefined : dialectOf(file);
    if (dialect === undefined) continue;
    if (!found.has(dialect)) found.set(dialect, []);
    found.get(dialect).push(file);
  }
  return found;
}

/** The first call gets the largest document, which is the one most likely to break the budget. */
export function userDocumentWorkload(dialect, files) {
  const sized = files.map((file) => ({ file, bytes: sizeOf([file]) }));
  return { dialect, cold: sized.reduce((a, b) => (b.bytes > a.bytes ? b : a)).file, warm: files, samples: [] };
}

/** A tool may keep caches among its sources, so its project is built from a copy. */
function copyOf(folder) {
  const copy = freshPath('project');
  fs.cpSync(folder, copy, { recursive: true, filter: (file) => path.basename(file) !== 'node_modules' });
  return copy;
}

export function userSiteWorkload(corpus, documents, subject) {
  const isProject = isToolProject(corpus);
  const isConfigured = fs.existsSync(path.join(corpus, 'millrace.config.json'));
  const folder = isProject ? copyOf(corpus) : corpus;
  const site = { folder, pages: documents.length, bytes: sizeOf(listFiles(folder, isSourceFolder)) };
  site.build = async () => {
    const out = freshPath('built');
    // The configuration may ask for a report among the sources.
    const report = isConfigured ? ['--report', freshPath('report.json')] : [];
    const command = subject.command('millrace', 'build', folder, '-o', out, ...report);
    const { ms, stderr } = await runProcess(command, { cwd: path.dirname(out) });
    const made = countPages(out);
    // Only a configuration knows which of its files are pages.
    if (isProject || isConfigured) site.pages = Math.max(1, made);
    verifyBuild(stderr, made, site.pages);
    return { ms };
  };
  return site;
}
