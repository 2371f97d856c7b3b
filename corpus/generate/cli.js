// Writes a seeded site into a new folder.
import fs from 'node:fs';
import yargs from 'yargs';
import { DEFAULT_SEED, makeSite, SITE_COMMANDS } from './index.js';
import { writeFiles } from './write-files.js';

function check({ folder, pages, seed }) {
  if (!Number.isInteger(pages) || pages < 1) return '--pages must be a whole number above 0';
  if (!Number.isInteger(seed)) return '--seed must be a whole number';
  const found = fs.statSync(folder, { throwIfNoEntry: false });
  const isFree = found === undefined || (found.isDirectory() && fs.readdirSync(folder).length === 0);
  return isFree || `${folder} already holds something; name a new or empty folder`;
}

const { kind, folder, pages, seed } = yargs(process.argv.slice(2))
  .scriptName('node corpus/generate/cli.js')
  .command('$0 <kind> <folder>', 'Write a generated site, with pages of about 10 KB', (command) =>
    command.positional('kind', { choices: Object.keys(SITE_COMMANDS) }).positional('folder', { type: 'string' }),
  )
  .option('pages', { type: 'number', default: 1000, describe: 'How many pages' })
  .option('seed', { type: 'number', default: DEFAULT_SEED, describe: 'The same seed gives the same bytes' })
  .check(check)
  .strict()
  .version(false)
  .parseSync();

const { files, args } = await makeSite(kind, pages, seed);
const megabytes = (writeFiles(folder, files) / 1e6).toFixed(1);
console.log(`Wrote ${megabytes} MB to ${folder}. To build it, run there: ${SITE_COMMANDS[kind]} ${args.join(' ')}`);
