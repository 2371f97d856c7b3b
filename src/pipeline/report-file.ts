// `--report FILE`: where a report may be written, and writing it.
import { fileError } from '../core/diagnostic.ts';
import { encodeUtf8 } from '../core/utf8.ts';
import { dialectOf } from '../dialects/names.ts';
import { CONFIG_FILE } from '../sites/folder/selection.ts';
import { refuseToOverwriteSources } from '../sites/protect-inputs.ts';
import { isWithin, realPathOf, realPathOfName, statOf, withFile } from '../system/files.ts';
import { fs, path } from '../system/node.ts';
import { descriptorNamedBy, makeFolder, writeFileSafely } from '../system/safe-write.ts';
import type { BuildOptions } from './options.ts';
import type { BuildReport } from './report.ts';

const START_OF_REPORT = /^\s*\{\s*"version":\s*\d+,\s*"ok":/;

function holdsReport(file: string): boolean {
  return START_OF_REPORT.test(withFile('read', file, () => fs.readFileSync(file, 'latin1')));
}

/** Throws if the report would replace a document, or anything but an earlier report among the sources or outputs. */
export function checkReportFile(file: string, options: BuildOptions, outDir: string): void {
  refuseToOverwriteSources(file, options.template, options.css, options.config);
  const stats = statOf(file);
  if (!stats?.isFile() || stats.size === 0 || descriptorNamedBy(file) !== undefined) return;
  const places = [realPathOf(file), realPathOfName(file)];
  const folders = [options.dir ?? '.', outDir].map(realPathOf);
  const isPartOfSite =
    dialectOf(file) !== undefined ||
    path.basename(file) === CONFIG_FILE ||
    folders.some((folder) => places.some((place) => isWithin(place, folder)));
  if (!isPartOfSite || holdsReport(file)) return;
  const message = 'the report would overwrite this file, which is not an earlier report';
  throw fileError('output-is-source', message, file, undefined, 'give --report another name');
}

export function writeReport(report: BuildReport, file: string, options: BuildOptions): void {
  checkReportFile(file, options, report.outDir);
  makeFolder(path.dirname(file));
  writeFileSafely(file, encodeUtf8(`${JSON.stringify(report, null, 2)}\n`));
}
