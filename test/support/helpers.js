import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import * as assert from 'uvu/assert';
import { compile, createCompileStream } from '../../dist/index.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const SHARED = path.join(ROOT, '..', 'shared');
export const hasShared = fs.existsSync(path.join(SHARED, 'tools', 'conformance.mjs'));

/** Says that something was not tested, and why. */
export function skip(what, why) {
  console.log(`\nskipped: ${what} (${why})`);
}

export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find((file) => fs.existsSync(file));
}

/** A test that needs another program. Without it the test is skipped, except in CI, where that is a failure. */
export function testWith(test, program, name, body) {
  if (findProgram(program)) test(name, body);
  else if (process.env.CI) test(name, () => assert.unreachable(`${program} is not installed`));
  else skip(name, `install ${program} to run it`);
}

export function cut(bytes, size) {
  const chunks = [];
  for (let at = 0; at < bytes.length; at += size) chunks.push(bytes.subarray(at, at + size));
  return chunks;
}

export async function streamChunks(chunks, options) {
  return (await buffer(Readable.from(chunks).pipe(createCompileStream(options)))).toString();
}

export function streamed(source, size, options) {
  return streamChunks(cut(Buffer.from(source), size), options);
}

/** Each diagnostic as `severity code line:column`. */
export function diagnosticsOf(source, options) {
  return compile(source, options).diagnostics.map(
    ({ severity, code, line, column }) => `${severity} ${code} ${line}:${column}`,
  );
}

let scratchRoot;

/** A new folder that holds `files`, a map from relative path to content. It is removed when the process ends. */
export function scratch(files = {}) {
  if (scratchRoot === undefined) {
    scratchRoot = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'millrace-test-')));
    // Builds save the files that they replace there.
    process.env.XDG_STATE_HOME = path.join(scratchRoot, 'state');
    process.on('exit', () => fs.rmSync(scratchRoot, { recursive: true, force: true }));
  }
  const folder = fs.mkdtempSync(path.join(scratchRoot, 'case-'));
  writeTree(folder, files);
  return folder;
}

export function writeTree(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
}

/** Every file below a folder, as a map from relative path to text, in order. */
export function readTree(folder) {
  const names = fs.readdirSync(folder, { recursive: true }).sort();
  const files = names.filter((name) => fs.lstatSync(path.join(folder, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, fs.readFileSync(path.join(folder, name), 'utf8')]));
}

export function binOf(command) {
  return path.join(ROOT, 'bin', `${command}.cjs`);
}

/** Runs one of the package's commands. Returns `{ status, stdout, stderr }`. */
export function run(command, args, { env, ...settings } = {}) {
  const defaults = { encoding: 'utf8', timeout: 60_000, maxBuffer: 1 << 28, env: { ...process.env, ...env } };
  return spawnSync(process.execPath, [binOf(command), ...args], { ...defaults, ...settings });
}

/** What a Node program prints. It must succeed, with nothing on standard error. */
export function node(args, cwd, env) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, ...env },
  });
  assert.equal([status, stderr], [0, '']);
  return stdout;
}

/** A scratch folder in which `millrace` resolves to this checkout. */
export function consumer(files) {
  const folder = scratch(files);
  fs.mkdirSync(path.join(folder, 'node_modules'));
  fs.symlinkSync(ROOT, path.join(folder, 'node_modules', 'millrace'));
  return folder;
}
