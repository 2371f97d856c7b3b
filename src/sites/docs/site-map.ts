// Finds the page or file of the site that a path or a name means. Each table is made when it is first needed.
import { folderOf, parentOf } from '../../system/paths.ts';
import type { Shared } from './model.ts';
import { isPageSource } from './pages.ts';
import { followPath, nameOf, withoutExtension } from './urls.ts';

function fold(text: string): string {
  return text.normalize().toLowerCase();
}

function groupBy(sources: Iterable<string>, keyOf: (source: string) => string): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const source of sources) {
    const key = keyOf(source);
    if (groups.get(key)?.push(source) === undefined) groups.set(key, [source]);
  }
  return groups;
}

/** A page goes by its name without the extension, and any other file by all of it. */
function bareOf(source: string): string {
  return isPageSource(source) ? withoutExtension(source) : source;
}

type Files = Pick<Shared, 'outputs' | 'generated' | 'aliases'>;

export class SiteMap {
  private readonly shared: Files;
  private knownOutputs: Set<string> | undefined;
  private knownFolders: Map<string, string[]> | undefined;
  private byBarePath: Map<string, string[]> | undefined;
  private addresses: Map<string, string> | undefined;
  private byName: Map<string, string[]> | undefined;

  constructor(shared: Files) {
    this.shared = shared;
  }

  outputOf(source: string): string | undefined {
    return this.shared.outputs.get(source);
  }

  /** The output that a server would answer `path` with. */
  served(path: string): string | undefined {
    this.knownOutputs ??= new Set([...this.shared.outputs.values(), ...this.shared.generated]);
    if (this.knownOutputs.has(path)) return path;
    const index = path === '' || path.endsWith('/') ? `${path}index.html` : `${path}/index.html`;
    return this.knownOutputs.has(index) ? index : undefined;
  }

  /** The page that `a`, `a/`, `a.html` or `a/index` means, where the source is `a.md` or `a/README.md`. */
  pageAt(path: string): string | undefined {
    const bare = path.replace(/\/$|\.html$/, '');
    const exact = this.outputOf(`${bare}.md`);
    if (exact !== undefined) return exact;
    this.byBarePath ??= groupBy([...this.shared.outputs.keys()].filter(isPageSource), (source) => fold(bareOf(source)));
    const source = this.byBarePath.get(fold(bare))?.[0];
    if (source !== undefined) return this.outputOf(source);
    const renamed = this.served(`${isPageSource(bare) ? withoutExtension(bare) : bare}.html`);
    return renamed ?? this.shared.aliases.get(fold(bare)) ?? this.besideAlias(path);
  }

  /** The first other address of a page: where its own tool publishes it. */
  addressOf(output: string): string | undefined {
    this.addresses ??= new Map(Array.from(this.shared.aliases, ([alias, page]) => [page, alias] as const).reverse());
    return this.addresses.get(output);
  }

  /** Hugo and Zola publish a page's pictures with it, wherever that is. */
  private besideAlias(path: string): string | undefined {
    const page = this.shared.aliases.get(fold(folderOf(path).slice(0, -1)));
    return page === undefined ? undefined : this.outputOf(folderOf(page) + nameOf(path));
  }

  /** The sources and folders in a folder, or undefined if the site has nothing there. */
  membersOf(folder: string): string[] | undefined {
    if (this.knownFolders === undefined) {
      const folders = groupBy(this.shared.outputs.keys(), folderOf);
      // The loop also meets the folders that it adds.
      for (const path of folders.keys()) {
        if (path !== '' && folders.get(parentOf(path))?.push(path) === undefined) folders.set(parentOf(path), [path]);
      }
      this.knownFolders = folders;
    }
    return this.knownFolders.get(folder);
  }

  /** As Obsidian finds a note: by the end of its path in any case, in the folder of `from` first, then nearest the top. */
  sourceNamed(name: string, from: string): string | undefined {
    this.byName ??= groupBy(this.shared.outputs.keys(), (source) => fold(nameOf(bareOf(source))));
    for (const wanted of new Set([name, bareOf(name), name.replace(/\.html$/, '')].map(fold))) {
      const beside = followPath(fold(folderOf(from)), wanted);
      const ending = `/${wanted.replace(/^\//, '')}`;
      const sources = this.byName.get(nameOf(wanted)) ?? [];
      const found =
        sources.find((source) => fold(bareOf(source)) === beside) ??
        sources
          .filter((source) => `/${fold(bareOf(source))}`.endsWith(ending))
          .sort((a, b) => a.split('/').length - b.split('/').length)[0];
      if (found !== undefined) return found;
    }
    return undefined;
  }
}
