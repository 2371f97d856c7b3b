// Walks a folder for the files of a build, following symbolic links where that is safe.
import type { Dirent, Stats } from 'node:fs';
import { createDiagnostic, type Diagnostic } from '../../core/diagnostic.ts';
import { ioDiagnostics, isWithin, listFolder, realPathOf, statOf } from '../../system/files.ts';
import { path } from '../../system/node.ts';
import { marksOutputFolder } from '../own-files.ts';
import { type Globs, Selection } from './selection.ts';

interface Search extends Globs {
  dir: string;
  outDir?: string;
  /** Leave out symbolic links that lead outside `dir`. */
  confined?: boolean;
}

interface Discovery {
  /** All relative to the folder, with `/` between the parts, and in an order that depends only on the names. */
  files: string[];
  folders: string[];
  unreadable: string[];
  /** Those of the files that are symbolic links. */
  links: string[];
  /** The include globs that match no file. */
  unmatchedGlobs: string[];
  diagnostics: Diagnostic[];
}

class Walk {
  readonly found: Discovery = {
    files: [],
    folders: [],
    unreadable: [],
    links: [],
    unmatchedGlobs: [],
    diagnostics: [],
  };
  private readonly search: Search;
  private readonly selection: Selection;
  private readonly realRoot: string;
  /** Undefined when the output folder is above the sources, and so cannot be met by going down. */
  private readonly realOutDir: string | undefined;
  /** The real paths of the folders being walked, from the top down. */
  private readonly trail: string[] = [];

  constructor(search: Search) {
    this.search = search;
    this.selection = new Selection(search);
    this.realRoot = realPathOf(search.dir);
    const outDir = search.outDir === undefined ? undefined : realPathOf(search.outDir);
    this.realOutDir = outDir !== undefined && isWithin(this.realRoot, outDir) ? undefined : outDir;
    this.visit('', this.realRoot, listFolder(search.dir));
    this.found.unmatchedGlobs = this.selection.unmatchedGlobs;
  }

  private visit(folder: string, real: string, entries: Dirent[]): void {
    this.found.folders.push(folder);
    this.trail.push(real);
    for (const entry of entries) {
      const { name } = entry;
      const relative = folder === '' ? name : `${folder}/${name}`;
      if (entry.isFile()) this.addFile(relative, name);
      else if (entry.isDirectory()) this.enter(relative, name, path.join(real, name));
      else this.examine(relative, name);
    }
    this.trail.pop();
  }

  private addFile(relative: string, name: string): void {
    if (this.selection.takesFile(relative, name)) this.found.files.push(relative);
  }

  private enter(relative: string, name: string, real: string): void {
    if (real === this.realOutDir || !this.selection.entersFolder(relative, name)) return;
    const folder = path.join(this.search.dir, relative);
    let entries: Dirent[];
    try {
      entries = listFolder(folder);
    } catch (error) {
      this.found.diagnostics.push(...ioDiagnostics(error, 'read', folder));
      this.found.unreadable.push(relative);
      return;
    }
    // The output of a build with another `-o` is no source either.
    if (!entries.some((entry) => marksOutputFolder(entry.name))) this.visit(relative, real, entries);
  }

  /** A symbolic link, or a special file. */
  private examine(relative: string, name: string): void {
    const file = path.join(this.search.dir, relative);
    const stats = statOf(file);
    const isFolder = stats?.isDirectory() === true;
    if (isFolder ? !this.selection.entersFolder(relative, name) : !this.selection.takesFile(relative, name)) return;
    const real = realPathOf(file);
    if (real === this.realOutDir) return;
    const reason = this.reasonToSkip(real, stats);
    if (reason !== undefined)
      this.found.diagnostics.push(createDiagnostic('warning', 'file-skipped', `skipped: ${reason}`, file));
    else if (isFolder) this.enter(relative, name, real);
    else this.addLink(relative);
  }

  /** A link that leads nowhere fails when it is read, like any unreadable file, and so keeps its earlier output. */
  private addLink(relative: string): void {
    this.found.files.push(relative);
    this.found.links.push(relative);
  }

  private reasonToSkip(real: string, stats: Stats | undefined): string | undefined {
    if (stats === undefined) return undefined;
    if (!stats.isFile() && !stats.isDirectory()) return 'it is neither a file nor a folder';
    if (this.trail.some((above) => isWithin(above, real))) return 'this symbolic link makes a loop';
    if (this.realOutDir !== undefined && isWithin(real, this.realOutDir)) return 'it links into the output folder';
    if (this.search.confined && !isWithin(real, this.realRoot)) return 'safe mode follows no link out of the folder';
    return undefined;
  }
}

/** Lists a folder's files. Throws a CompileError if the folder itself cannot be read. */
export function discover(search: Search): Discovery {
  return new Walk(search).found;
}
