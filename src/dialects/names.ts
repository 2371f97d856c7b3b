// The dialects' names and extensions, apart from their code, so that choosing one loads none.
import { didYouMean } from '../core/nearest.ts';

const EXTENSIONS = {
  gfm: ['.md', '.markdown'],
  commonmark: [],
  cmf: ['.cmf'],
  rhino: ['.rhino'],
  merry: ['.md2'],
  annascript: ['.ascr'],
  jirai: ['.jirai'],
  ejirai: ['.ejirai'],
  jmu: ['.jmu'],
  mmu: ['.mmu'],
  campfire: ['.campfire'],
} satisfies Record<string, string[]>;

/** The name of a language that millrace compiles. */
export type Dialect = keyof typeof EXTENSIONS;

/** The name of every dialect. */
export const DIALECTS: readonly Dialect[] = Object.freeze(Object.keys(EXTENSIONS) as Dialect[]);

const BY_EXTENSION = new Map<string, Dialect>(
  DIALECTS.flatMap((dialect) => EXTENSIONS[dialect].map((extension) => [extension, dialect] as const)),
);

export function isDialect(name: unknown): name is Dialect {
  return typeof name === 'string' && Object.hasOwn(EXTENSIONS, name);
}

/** The dialect that a path's extension stands for, in any case, or undefined. */
export function dialectOf(path: string): Dialect | undefined {
  const dot = path.lastIndexOf('.');
  return dot < 0 ? undefined : BY_EXTENSION.get(path.slice(dot).toLowerCase());
}

/** The path that a build gives to a source's page, or undefined for a file that is not a source. */
export function pagePathOf(path: string): string | undefined {
  const dialect = dialectOf(path);
  return dialect && path.slice(0, path.lastIndexOf('.')) + (dialect === 'jmu' ? '.json' : '.html');
}

export function describeUnknownDialect(name: string): string {
  const byExtension = name === 'markdown' ? 'gfm' : dialectOf(`.${name}`);
  const advice = byExtension ? `did you mean "${byExtension}"?` : didYouMean(name, DIALECTS);
  return `unknown dialect "${name}"; ${advice ?? `the dialects are ${DIALECTS.join(', ')}`}`;
}
