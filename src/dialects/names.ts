// The dialects' names and extensions, apart from their code, so that choosing one loads none.
import { didYouMean } from '../core/nearest.ts';

interface Naming {
  extensions: string[];
  /** The extension of what it compiles to, if that is not `.html`. */
  output?: string;
  /** What else people will call it. */
  synonym?: string;
}

/** A line for each dialect. Its folder's index.ts exports a definition of the same name. */
const NAMINGS = {
  gfm: { extensions: ['.md', '.markdown'], synonym: 'markdown' },
  commonmark: { extensions: [] },
  cmf: { extensions: ['.cmf'] },
  rhino: { extensions: ['.rhino'] },
  merry: { extensions: ['.md2'] },
  annascript: { extensions: ['.ascr'] },
  jirai: { extensions: ['.jirai'] },
  ejirai: { extensions: ['.ejirai'] },
  jmu: { extensions: ['.jmu'], output: '.json' },
  mmu: { extensions: ['.mmu'] },
  campfire: { extensions: ['.campfire'] },
} satisfies Record<string, Naming>;

/** The name of a language that millrace compiles. */
export type Dialect = keyof typeof NAMINGS;

/** The dialect of a document whose options and name choose none. */
export const DEFAULT_DIALECT: Dialect = 'gfm';

/** The name of every dialect. */
export const DIALECTS: readonly Dialect[] = Object.freeze(Object.keys(NAMINGS) as Dialect[]);

function namingOf(dialect: Dialect): Naming {
  return NAMINGS[dialect];
}

const BY_EXTENSION = new Map<string, Dialect>(
  DIALECTS.flatMap((dialect) => namingOf(dialect).extensions.map((extension) => [extension, dialect] as const)),
);

export function isDialect(name: unknown): name is Dialect {
  return typeof name === 'string' && Object.hasOwn(NAMINGS, name);
}

/** The dialect that a path's extension stands for, in any case, or undefined. */
export function dialectOf(path: string): Dialect | undefined {
  const dot = path.lastIndexOf('.');
  return dot < 0 ? undefined : BY_EXTENSION.get(path.slice(dot).toLowerCase());
}

/** Whether a file is Markdown, and so what other documentation tools read. */
export function isMarkdownFile(path: string): boolean {
  return (dialectOf(path) ?? DEFAULT_DIALECT) === 'gfm';
}

/** The path that a build gives to a source's page, or undefined for a file that is not a source. */
export function pagePathOf(path: string): string | undefined {
  const dialect = dialectOf(path);
  return dialect && path.slice(0, path.lastIndexOf('.')) + (namingOf(dialect).output ?? '.html');
}

/** The paths of the sources that a build would make into this page. */
export function sourcePathsOf(page: string): string[] {
  const stem = page.slice(0, page.lastIndexOf('.'));
  return Array.from(BY_EXTENSION.keys(), (extension) => stem + extension).filter((path) => pagePathOf(path) === page);
}

export function describeUnknownDialect(name: string): string {
  const byExtension = DIALECTS.find((dialect) => namingOf(dialect).synonym === name) ?? dialectOf(`.${name}`);
  const advice = byExtension ? `did you mean "${byExtension}"?` : didYouMean(name, DIALECTS);
  return `unknown dialect "${name}"; ${advice ?? `the dialects are ${DIALECTS.join(', ')}`}`;
}
