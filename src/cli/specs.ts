// The commands of `millrace`, with the few flags that stand for no option. Both parsers are built from this.
import { DIALECTS } from '../dialects/names.ts';
import { type Flag, type Flags, flagsFor } from './flags.ts';

export interface Spec {
  /** Empty for the command that compiles one document. */
  name: string;
  /** How help shows the operands, and how many there may be. */
  operands: [synopsis: string, least: number, most: number];
  describe: string;
  /** A function, so that only the command that runs pays for its flags. */
  flags(): Record<string, Flag>;
  examples: [command: string, meaning: string][];
}

export interface Invocation {
  spec: Spec;
  operands: string[];
  flags: Flags;
}

const text = (describe: string, ...alias: string[]): Flag => ({ type: 'string', describe, alias });
const toggle = (describe: string, ...alias: string[]): Flag => ({ type: 'boolean', describe, alias });

const FROM = text(`The dialect, where the extension does not tell: ${DIALECTS.join(', ')}`, 'f');

export const COMPILE: Spec = {
  name: '',
  operands: ['[FILE]', 0, 1],
  describe: 'Compile one document, or standard input',
  flags: () => ({ from: FROM, ...flagsFor('compile') }),
  examples: [
    ['millrace notes.md -s -o notes.html', 'Make a whole page'],
    ['cat page.cmf | millrace --from cmf', 'Stream a fragment'],
    ['millrace build docs -o site', 'Build a folder'],
  ],
};

export const COMMANDS: readonly Spec[] = [
  {
    name: 'build',
    operands: ['[DIR]', 0, 1],
    describe: "Build a folder of any dialects, or a tool's project",
    flags: () => ({ ...flagsFor('build'), watch: toggle('Build again after each change', 'w') }),
    examples: [
      ['millrace build docs -o site --check-links', 'Build, and check every link'],
      ['millrace build docs -o site --shard 2/4', 'Build the second quarter'],
    ],
  },
  {
    name: 'check',
    operands: ['PATH...', 1, Infinity],
    describe: 'Report errors and warnings, and write nothing',
    flags: () => ({
      format: {
        ...text('text goes to standard error, the others to standard output'),
        choices: ['text', 'json', 'github'],
      },
      from: FROM,
      ...flagsFor('check'),
    }),
    examples: [['millrace check docs --format github', 'Annotate a pull request']],
  },
  {
    name: 'serve',
    operands: ['[DIR]', 0, 1],
    describe: 'Build on each change, and serve with live reload',
    flags: () => ({
      port: text('The port (4000, or a free one if that is taken)', 'p'),
      host: text('The address to listen on (127.0.0.1: this machine only)'),
      ...flagsFor('serve'),
    }),
    examples: [['millrace serve docs --port 8080', 'Preview while you write']],
  },
  {
    name: 'bench',
    operands: ['[DIR]', 0, 1],
    describe: 'Time the documents of a folder, and its build',
    flags: () => ({
      check: toggle('Fail when a median is over its budget'),
      record: text('Store the timings in this file'),
      compare: text('Fail on a regression against the timings in this file'),
      format: { ...text('The form of the results on standard output'), choices: ['text', 'json'] },
    }),
    examples: [
      ['millrace bench docs --record timings.json', 'Keep the timings'],
      ['millrace bench docs --compare timings.json', 'Later: has anything become slower?'],
    ],
  },
  {
    name: 'init',
    operands: ['KIND [DIR]', 0, 2],
    describe: 'Start a project: docs, markdown, cmf, merry, annascript, jirai, rhino, mandy, mmu2html or campfire',
    flags: () => ({ docs: toggle('Start a documentation site: the same as the kind docs') }),
    examples: [
      ['millrace init --docs manual', 'Start a documentation site in manual/'],
      ['millrace init mandy blog', 'Start a Mandy site in blog/'],
    ],
  },
];
