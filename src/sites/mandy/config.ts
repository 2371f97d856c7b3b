// Reads and checks config.jmu, and settles the edition.
import { CompileError, fileError } from '../../core/diagnostic.ts';
import type { CommonOptions } from '../../core/options.ts';
import type { JiraiEdition } from '../../dialects/jmu/options.ts';
import { isWithin, readBytes, realPathOf } from '../../system/files.ts';
import { path } from '../../system/node.ts';
import { detectEdition, EDITIONS } from './edition.ts';
import { DATA, entriesByStem, LAYOUTS, linkStatOf, requireInside } from './folders.ts';
import { JmuFile, type SourceFile } from './jmu-file.ts';
import type { Scalar } from './values.ts';

/** A path that the configuration names. */
interface NamedPath {
  /** Without empty and `.` segments. */
  tidied: string;
  value: Scalar;
}

export interface Config {
  source: SourceFile;
  file: JmuFile;
  edition: JiraiEdition;
  /** Whether an option or the configuration names the edition. */
  isEditionChosen: boolean;
  distDir: NamedPath;
  copyFiles: NamedPath[];
  iterContent: NamedPath[];
}

function tidyPath(root: string, file: JmuFile, value: Scalar): NamedPath {
  const refuse = (why: string) =>
    file.error('mandy-bad-path', value, `the path "${value.text}" ${why}`, 'name something inside the project');
  const segments = value.text.split(path.sep === '/' ? '/' : /[/\\]/).filter((part) => part !== '' && part !== '.');
  if (path.isAbsolute(value.text)) throw refuse('is absolute');
  if (segments.includes('..')) throw refuse('has a .. in it');
  if (segments.length === 0) throw refuse('is the project itself');
  let walked = root;
  for (const segment of segments) {
    walked = path.join(walked, segment);
    const stats = linkStatOf(walked);
    if (stats === undefined) break;
    if (stats.isSymbolicLink()) throw refuse('passes through a symbolic link');
  }
  return { tidied: segments.join('/'), value };
}

function readPaths(root: string, file: JmuFile, key: string): NamedPath[] {
  const values = file.optional(key, 'list')?.items ?? [];
  return values.map((value) => tidyPath(root, file, file.expect(value, 'string', `each entry of "${key}"`)));
}

/** The source that an output folder is, holds or lies in, if any. Real paths see through links and letter case. */
export function findOverlap(root: string, config: Config, outDir: string): string | undefined {
  const named = [...config.copyFiles, ...config.iterContent].map(({ tidied }) => tidied);
  const output = realPathOf(outDir);
  return [path.basename(config.source.filename), LAYOUTS, DATA, '.git', ...named].find((name) => {
    const source = realPathOf(path.join(root, name));
    return isWithin(source, output) || isWithin(output, source);
  });
}

function editionNamedIn(file: JmuFile): JiraiEdition | undefined {
  const value = file.optional('jirai_edition', 'string');
  if (value === undefined || Object.hasOwn(EDITIONS, value.text)) return value?.text as JiraiEdition | undefined;
  throw file.error('mandy-bad-edition', value, `there is no edition "${value.text}"`, 'write "manual" or "program"');
}

/** The edition decides how a string's backslashes are read, so the file that names it may parse only in that one. */
function parseInEdition(source: SourceFile, options: CommonOptions, presumed: JiraiEdition): [JmuFile, JiraiEdition?] {
  const parse = (jiraiEdition: JiraiEdition) => new JmuFile('jmu', source, { ...options, jiraiEdition });
  let file: JmuFile;
  try {
    file = parse(presumed);
  } catch (error) {
    const other = presumed === 'manual' ? 'program' : 'manual';
    try {
      file = parse(other);
      if (options.jiraiEdition === undefined && editionNamedIn(file) === other) return [file, other];
    } catch (second) {
      if (!(second instanceof CompileError)) throw second;
    }
    throw error;
  }
  const named = editionNamedIn(file);
  const chosen = options.jiraiEdition ?? named;
  return [chosen === undefined || chosen === presumed ? file : parse(chosen), chosen];
}

/** Reads and checks config.jmu. `likelyEdition` holds unless the options or the file name one. */
export function readConfig(root: string, options: CommonOptions, likelyEdition?: JiraiEdition): Config {
  const name = entriesByStem(root, '.jmu').get('config')?.name;
  const filename = path.join(root, name ?? 'config.jmu');
  if (name === undefined) {
    const hint = 'a Mandy project needs this file, with at least "dist_dir" >~< "dist"';
    throw fileError('mandy-no-config', 'there is no such file', filename, undefined, hint);
  }
  requireInside(root, filename);
  const source = { filename, bytes: readBytes(filename) };
  const presumed = options.jiraiEdition ?? likelyEdition ?? detectEdition(root, options);
  const [file, chosen] = parseInEdition(source, options, presumed);
  const distDir = tidyPath(root, file, file.required('dist_dir', 'string'));
  const copyFiles = readPaths(root, file, 'copy_files');
  const iterContent = readPaths(root, file, 'iter_content');
  file.optional('user_config', 'block');
  const config = {
    source,
    file,
    edition: chosen ?? presumed,
    isEditionChosen: chosen !== undefined,
    distDir,
    copyFiles,
    iterContent,
  };
  const overlap = findOverlap(root, config, path.join(root, distDir.tidied));
  if (overlap === undefined) return config;
  const message = `dist_dir may not be, hold or lie in ${overlap}`;
  throw file.error(
    'mandy-output-overlap',
    distDir.value,
    message,
    'give the output a folder of its own, such as "dist"',
  );
}
