// Compiles one family of bad input at a small and a large size.
import { once } from 'node:events';
import fs from 'node:fs';
import { finished } from 'node:stream/promises';
import { answerWith } from './shared.js';

const RUNS = 3;
/** A run this long is far above the noise, and is not repeated. */
const LONG_MS = 500;

/** Linux's `maxRSS` starts from the parent's, which would hide a small peak. */
function peakResident() {
  const status = process.platform === 'linux' ? fs.readFileSync('/proc/self/status', 'utf8') : '';
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS) * 1024;
}

function compileWhole({ compile }, source, options) {
  const { html, diagnostics } = compile(source, options);
  return { outputBytes: html.length, refusal: diagnostics.find(({ severity }) => severity === 'error')?.code };
}

async function compileInChunks({ createCompileStream, CompileError }, source, options, chunkSize) {
  let outputBytes = 0;
  const stream = createCompileStream(options).on('data', (chunk) => (outputBytes += chunk.length));
  const ending = finished(stream).catch((error) => error);
  for (let at = 0; at < source.length && !stream.errored; at += chunkSize) {
    if (!stream.write(source.subarray(at, at + chunkSize))) await once(stream, 'drain').catch(() => ending);
  }
  stream.end();
  const error = await ending;
  if (error === undefined) return { outputBytes };
  if (!(error instanceof CompileError)) throw error;
  return { outputBytes: 0, refusal: error.diagnostics.find(({ severity }) => severity === 'error').code };
}

/** The outcome and memory of the first run, and the time of the fastest. */
async function measure(compileOnce, source, baseline) {
  const runs = [];
  do {
    const start = performance.now();
    const outcome = await compileOnce(source);
    runs.push({ ...outcome, ms: performance.now() - start, memoryBytes: peakResident() - baseline });
  } while (runs.length < RUNS && runs.at(-1).ms < LONG_MS);
  return { ...runs[0], inputBytes: source.length, ms: Math.min(...runs.map(({ ms }) => ms)) };
}

await answerWith(async ({ library, module, options, family, sizes, chunkSize }) => {
  const millrace = await import(library);
  const { families } = await import(module);
  const compileOnce = (source) => (chunkSize ? compileInChunks : compileWhole)(millrace, source, options, chunkSize);
  const [smallSource, largeSource] = sizes.map((n) => Buffer.from(families[family](n)));
  const baseline = peakResident();
  const small = await measure(compileOnce, smallSource, baseline);
  const large = await measure(compileOnce, largeSource, baseline);
  // The small input first ran on cold code, which would hide growth.
  small.ms = Math.min(small.ms, (await measure(compileOnce, smallSource, baseline)).ms);
  return [small, large];
});
