// The bundle of `millrace/light` for browsers. src/light.ts refuses the options that would need what it leaves out.
import fs from 'node:fs';
import path from 'node:path';
import { buildModule, enginePlugin } from './engine.js';
import { ROOT } from './plugins.js';
import { withOneDataSegment } from './wasm-data.js';

/** Code that no option of the entry reaches. */
const LEFT_OUT = [/page[\\/]stage\.ts$/, /page[\\/]headings\.ts$/, /front-matter-values\.ts$/, /emoji-table\.ts$/];
const NODE_ONLY = ['buffers', 'utf8Slice', 'utf8Write', 'latin1Slice', 'ucs2Slice', 'ucs2Write'];
const NO_WASM =
  "millrace/light needs WebAssembly with SIMD: allow 'wasm-unsafe-eval' in the content security policy, or use millrace/gfm";

const WITHOUT_THE_REST = {
  name: 'without the rest',
  setup(build) {
    const unmet = new Set();
    const replace = (filter, load) => {
      unmet.add(filter);
      build.onLoad({ filter }, (file) => {
        unmet.delete(filter);
        return load(file);
      });
    };
    // A file that has moved would otherwise come back into the bundle unnoticed.
    build.onEnd(() => ({ errors: [...unmet].map((filter) => ({ text: `no file matches ${filter}` })) }));
    build.onResolve({ filter: /^entities\/decode$/ }, () => ({
      path: path.join(ROOT, 'src/core/html/entities.light.ts'),
    }));
    // Without Node's buffers, nothing needs the conversion of strings that the module leaves out.
    replace(/core[\\/]platform\.ts$/, () => ({
      contents: `export const ${NODE_ONLY.map((name) => `${name} = undefined`)}; export function environmentVariable() {}`,
    }));
    replace(/get-east-asian-width/, () => ({ contents: '' }));
    replace(/options[\\/]check\.ts$/, () => ({
      contents: 'export function checkOptions() {} export function announce() {}',
    }));
    replace(/input[\\/]transcoder\.ts$/, () => ({
      contents: `const HINT = 'millrace/light reads only UTF-8; decode the file first, or use millrace/gfm';
        export const explainInvalidUtf8 = () => HINT;
        export function Transcoder() { throw new TypeError(HINT); }
        export { Transcoder as resolveEncoding };`,
    }));
    // None of the entry's functions returns warnings.
    replace(/near-front-matter\.ts$/, () => ({
      contents: 'export const warnOfNearFrontMatter = () => 0;',
    }));
    for (const filter of LEFT_OUT)
      replace(filter, ({ path: file }) => {
        const names = [...fs.readFileSync(file, 'utf8').matchAll(/^export (?:function|class) (\w+)/gm)];
        return {
          contents: names
            .map(([, name]) => `export function ${name}() { throw new Error('not in millrace/light'); }`)
            .join('\n'),
        };
      });
  },
};

/** Printable characters start at FIRST. The bytes below SINGLE take one, and the others two. */
const [FIRST, COUNT, SINGLE] = [35, 92, 90];

/** Base64 spreads a byte over its neighbours, which hides repeats from gzip and costs 6 KB more than this does. */
function pack(bytes) {
  const codesOf = (byte, rest = byte - SINGLE) =>
    rest < 0 ? [byte] : [SINGLE + Math.floor(rest / COUNT), rest % COUNT];
  return Buffer.from([...bytes].flatMap((byte) => codesOf(byte)).map((code) => FIRST + code)).toString('latin1');
}

const PACKED_ENGINE = enginePlugin(async (entry) => {
  const bytes = withOneDataSegment(fs.readFileSync(await buildModule(entry, 'light')));
  return `wasm() {
    const text = ${JSON.stringify(pack(bytes))};
    const bytes = new Uint8Array(${bytes.length});
    for (let at = 0, i = 0; at < text.length; ) {
      const code = text.charCodeAt(at++) - ${FIRST + SINGLE};
      bytes[i++] = ${SINGLE} + (code < 0 ? code : code * ${COUNT} + text.charCodeAt(at++) - ${FIRST});
    }
    return bytes;
  }, script() { throw new Error(${JSON.stringify(NO_WASM)}); }`;
});

export const LIGHT = { entryPoints: { light: 'src/light.ts' }, plugins: [WITHOUT_THE_REST, PACKED_ENGINE] };
