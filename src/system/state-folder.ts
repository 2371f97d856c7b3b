// The user's own folder for millrace, outside every project. It holds copies of the files that builds replaced.
import { isWithin, realPathOf, withFile } from './files.ts';
import { fs, path } from './node.ts';

function stateFolders(): string[] {
  const os = process.getBuiltinModule('node:os');
  const { XDG_STATE_HOME, LOCALAPPDATA, HOME } = process.env;
  const usual = [XDG_STATE_HOME, LOCALAPPDATA, HOME && path.join(HOME, '.local', 'state')];
  const named = usual.filter((folder): folder is string => folder !== undefined && path.isAbsolute(folder));
  return [
    ...named.map((folder) => path.join(folder, 'millrace')),
    path.join(os.tmpdir(), `millrace-${process.getuid?.() ?? 'user'}`),
  ];
}

/** The user's folder for state, or else the temporary one: the first that can be written, and is outside `avoided`. */
export function findStateFolder(avoided: string): string | undefined {
  return stateFolders().find((folder) => {
    if (isWithin(realPathOf(folder), realPathOf(avoided))) return false;
    try {
      fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
      fs.accessSync(folder, fs.constants.W_OK);
      // In the temporary folder, somebody else could have made it.
      return process.getuid === undefined || fs.lstatSync(folder).uid === process.getuid();
    } catch {
      return false;
    }
  });
}

/** Copies files of `folder`, with their modes and times, into `earlier` or a new folder, and returns that. */
export function saveCopies(folder: string, files: string[], stateFolder: string, earlier?: string): string {
  const prefix = path.join(stateFolder, `replaced-${new Date().toISOString().slice(0, 10)}-`);
  const place = earlier ?? withFile('write', stateFolder, () => fs.mkdtempSync(prefix));
  for (const file of files) {
    const [original, copy] = [folder, place].map((parent) => path.join(parent, file));
    withFile('read', original, () => {
      const stats = fs.lstatSync(original);
      fs.mkdirSync(path.dirname(copy), { recursive: true });
      if (stats.isSymbolicLink()) {
        fs.symlinkSync(path.resolve(realPathOf(path.dirname(original)), fs.readlinkSync(original)), copy);
      } else if (stats.isFile()) {
        fs.copyFileSync(original, copy, fs.constants.COPYFILE_FICLONE);
        fs.utimesSync(copy, stats.atime, stats.mtime);
      }
    });
  }
  return place;
}
