// Every command and flag of `millrace`. yargs is built from this table, and so is the quick parser.
import { DEFAULT_LIMITS, LIMIT_FLAGS } from '../core/limits.ts';
import { DIALECTS } from '../dialects/names.ts';

export interface Flag {
  type: 'string' | 'boolean';
  describe: string;
  alias?: string[];
  /** It may be given more than once. */
  array?: boolean;
  choices?: string[];
}

export type Flags = Readonly<Record<string, string | boolean | string[] | undefined>>;

type Handler = (operands: string[], flags: Flags) => number | Promise<number>;

export interface Spec {
  /** Empty for the command that compiles one document. */
  name: string;
  /** How help shows the operands, and how many there may be. */
  operands: [synopsis: string, least: number, most: number];
  describe: string;
  flags: Record<string, Flag>;
  examples: [command: string, meaning: string][];
  load(): Promise<{ main: Handler }>;
}

export interface Invocation {
  spec: Spec;
  operands: string[];
  flags: Flags;
}

const text = (describe: string, ...alias: string[]): Flag => ({ type: 'string', describe, alias });
const toggle = (describe: string, ...alias: string[]): Flag => ({ type: 'boolean', describe, alias });

const FROM = text(`The dialect, where the extension does not tell: ${DIALECTS.join(', ')}`, 'f');
const STRICT = toggle('Fail on any warning');

const INPUT_FLAGS = {
  safe: toggle('For input that you do not trust: no script, no commands'),
  'allow-exec': toggle('Let Merry documents run the commands that they name'),
  'exec-timeout': text('How many milliseconds one of those commands may take (30000)'),
  encoding: text('The encoding of files with no byte order mark, such as windows-1252'),
  [LIMIT_FLAGS.nesting]: text(`How deep a document may nest (${DEFAULT_LIMITS.nesting})`),
  [LIMIT_FLAGS.heldBytes]: text(`How many bytes may wait for later input (${DEFAULT_LIMITS.heldBytes})`),
  [LIMIT_FLAGS.outputRatio]: text(
    `How many times larger than the input the output may be (${DEFAULT_LIMITS.outputRatio})`,
  ),
  [LIMIT_FLAGS.warnings]: text(`How many warnings to report for a document (${DEFAULT_LIMITS.warnings})`),
};

const PAGE_FLAGS = {
  template: text('An HTML file with {{content}}, to replace the built-in page'),
  css: text('A stylesheet to replace the built-in one'),
};

function markdownFlags(note: string): Record<string, Flag> {
  return {
    'heading-ids': toggle(`Markdown: give headings ids${note}`),
    alerts: toggle(`Markdown: read > [!NOTE] as an alert${note}`),
    'rewrite-links': toggle(`Markdown: point links to sources at their pages${note}`),
  };
}

const BUILD_FLAGS: Record<string, Flag> = {
  out: text('The output folder (DIR/_site)', 'o', 'output'),
  jobs: text('The most threads to use (one for each core, up to 8)', 'j'),
  'check-links': toggle('Check internal links, images and #fragments'),
  'broken-links': { ...text('Check links, and make a broken one an error or a warning'), choices: ['error', 'warn'] },
  strict: STRICT,
  force: toggle('Compile everything, changed or not'),
  include: { ...text('Build only the files that match this glob'), array: true },
  exclude: { ...text('Leave out the files and folders that match this glob'), array: true },
  ...PAGE_FLAGS,
  report: text('Write a JSON report to this file'),
  quiet: toggle('Print only errors and warnings', 'q'),
  config: text('The configuration file (millrace.config.json)'),
  ...markdownFlags(' (on)'),
  ...INPUT_FLAGS,
};

export const COMPILE: Spec = {
  name: '',
  operands: ['[FILE]', 0, 1],
  describe: 'Compile one document, or standard input',
  flags: {
    from: FROM,
    out: text('Write to this file and not to standard output', 'o', 'output'),
    standalone: toggle('Write a whole page and not a fragment', 's'),
    ...PAGE_FLAGS,
    ...markdownFlags(''),
    ...INPUT_FLAGS,
  },
  examples: [
    ['millrace notes.md -s -o notes.html', 'Make a whole page'],
    ['cat page.cmf | millrace --from cmf', 'Stream a fragment'],
    ['millrace build docs -o site', 'Build a folder'],
  ],
  load: () => import('./commands/compile.ts'),
};

export const COMMANDS: readonly Spec[] = [
  {
    name: 'build',
    operands: ['[DIR]', 0, 1],
    describe: "Build a folder of any dialects, or a tool's project",
    flags: {
      ...BUILD_FLAGS,
      shard: text('I/N: build only the I-th of N parts, counted from 1'),
      watch: toggle('Build again after each change', 'w'),
    },
    examples: [
      ['millrace build docs -o site --check-links', 'Build, and check every link'],
      ['millrace build docs -o site --shard 2/4', 'Build the second quarter'],
    ],
    load: () => import('./commands/build.ts'),
  },
  {
    name: 'check',
    operands: ['PATH...', 1, Infinity],
    describe: 'Report errors and warnings, and write nothing',
    flags: {
      format: {
        ...text('text goes to standard error, the others to standard output'),
        choices: ['text', 'json', 'github'],
      },
      from: FROM,
      strict: STRICT,
      ...INPUT_FLAGS,
    },
    examples: [['millrace check docs --format github', 'Annotate a pull request']],
    load: () => import('./commands/check.ts'),
  },
  {
    name: 'serve',
    operands: ['[DIR]', 0, 1],
    describe: 'Build on each change, and serve with live reload',
    flags: {
      port: text('The port (4000, or a free one if that is taken)', 'p'),
      host: text('The address to listen on (127.0.0.1: this machine only)'),
      ...BUILD_FLAGS,
    },
    examples: [['millrace serve docs --port 8080', 'Preview while you write']],
    load: () => import('./commands/serve.ts'),
  },
  {
    name: 'init',
    operands: ['KIND [DIR]', 0, 2],
    describe: 'Start a project: markdown, cmf, merry, annascript, jirai, rhino, mandy, mmu2html or campfire',
    flags: {},
    examples: [['millrace init mandy blog', 'Start a Mandy site in blog/']],
    load: () => import('./commands/init.ts'),
  },
];
