// Reads the files that the package ships for documentation sites, which scripts/theme.js builds into dist/theme.
import { fileError } from '../../../core/diagnostic.ts';
import { fs, path } from '../../../system/node.ts';

/** What dist/theme/index.json says. */
interface Index {
  /** For each name and alias of a language, the grammars to load. The first is its own. */
  languages: Record<string, string[]>;
  fonts: string[];
}

let index: Index | undefined;

function shippedFolder(): string {
  const self = import.meta.url;
  const folder = path.dirname(
    self.startsWith('file:') ? process.getBuiltinModule('node:url').fileURLToPath(self) : self,
  );
  return path.join(folder, path.basename(folder) === 'workers' ? '../theme' : 'theme');
}

export function readShipped(name: string): Buffer {
  const file = path.join(shippedFolder(), name);
  try {
    return fs.readFileSync(file);
  } catch {
    const hint = "install millrace again; a bundle of it needs the package's dist/theme beside it";
    throw fileError('theme-missing', 'a file of the theme cannot be read', file, undefined, hint);
  }
}

export function shippedIndex(): Index {
  index ??= JSON.parse(readShipped('index.json').toString()) as Index;
  return index;
}

/** Nothing for a language that highlight.js does not know. */
export function grammarsFor(language: string): string[] | undefined {
  const { languages } = shippedIndex();
  const name = language.toLowerCase();
  return Object.hasOwn(languages, name) ? languages[name] : undefined;
}
