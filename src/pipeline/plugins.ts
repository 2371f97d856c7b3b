// Plugins: modules whose default export is options with hooks. Each thread of a build loads them for itself.
import { fileError } from '../core/diagnostic.ts';
import type { Hooks, TagChanges } from '../core/hooks.ts';
import { isRecord } from '../core/options/kinds.ts';
import { DOCUMENT_OPTIONS, type Entry } from '../core/options/table.ts';
import type { CommonOptions } from '../core/options.ts';
import { withFile } from '../system/files.ts';
import { fs, path } from '../system/node.ts';
import { digestOf } from './digest.ts';

export interface Plugin {
  file: string;
  /** Of its own bytes, and not of what it imports. */
  digest: string;
}

type AnyHook = (construct: never) => unknown;

const SHAPE = 'its default export must be options, such as { render: { link() {} } }';

export function findPlugins(files: string[]): Plugin[] {
  return files.map((file) => ({ file, digest: digestOf(withFile('read', file, () => fs.readFileSync(file))) }));
}

async function load({ file, digest }: Plugin): Promise<CommonOptions> {
  const { importModule }: typeof import('../system/import-module.ts') = require('../system/import-module.ts');
  const { pathToFileURL } = process.getBuiltinModule('node:url');
  let options: unknown;
  try {
    // The query makes a watching build load a plugin again when it has changed.
    options = (await importModule(`${pathToFileURL(path.resolve(file))}?${digest}`)).default;
  } catch (error) {
    throw fileError(
      'plugin-failed',
      `this plugin cannot be loaded: ${(error as Error)?.message ?? error}`,
      file,
      undefined,
      'run it with node to see the whole error',
    );
  }
  if (!isRecord(options)) throw fileError('plugin-failed', 'this plugin gives no options', file, undefined, SHAPE);
  for (const [name, value] of Object.entries(options)) {
    const entry = Object.hasOwn(DOCUMENT_OPTIONS, name) ? (DOCUMENT_OPTIONS as Record<string, Entry>)[name] : undefined;
    const problem =
      entry === undefined ? 'is no option of a document' : value === undefined ? undefined : entry.takes.check(value);
    if (problem !== undefined) throw fileError('plugin-failed', `"${name}" ${problem}`, file, undefined, SHAPE);
  }
  return options;
}

/** The changes to a link or an image add up. Of the other hooks, the first to return something wins. */
function chain(name: string, first: AnyHook, second: AnyHook): AnyHook {
  if (name !== 'link' && name !== 'image') return (construct) => first(construct) ?? second(construct);
  return (construct: object) => {
    const one = first(construct as never) as TagChanges | undefined;
    const other = second((one?.url === undefined ? construct : { ...construct, url: one.url }) as never) as
      | TagChanges
      | undefined;
    if (!one || !other) return one ?? other;
    return { url: other.url ?? one.url, attributes: { ...one.attributes, ...other.attributes } };
  };
}

/** A plugin's options win, but it adds to the extensions, macros and hooks, and cannot leave safe mode. */
function merge<Options extends CommonOptions>(base: Options, plugin: CommonOptions): Options {
  const merged = { ...base, ...plugin };
  if (base.safe) merged.safe = true;
  if (base.extensions) merged.extensions = [...new Set([...base.extensions, ...(plugin.extensions ?? [])])];
  if (base.macros) merged.macros = { ...base.macros, ...plugin.macros };
  if (base.render === undefined) return merged;
  const render = { ...base.render } as Record<string, AnyHook | undefined>;
  for (const [name, hook] of Object.entries(plugin.render ?? {}) as [string, AnyHook | undefined][]) {
    const earlier = render[name];
    render[name] = earlier && hook ? chain(name, earlier, hook) : (earlier ?? hook);
  }
  return { ...merged, render: render as Hooks };
}

/** Throws a CompileError for a plugin that cannot be used. */
export async function withPlugins<Options extends CommonOptions>(
  options: Options,
  plugins: Plugin[],
): Promise<Options> {
  let merged = options;
  for (const plugin of plugins) merged = merge(merged, await load(plugin));
  return merged;
}
