import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { DIALECTS } from '../dist/index.js';
import { hasShared, ROOT, SHARED, skip } from './support/helpers.js';

const test = suite('conformance');
const TOOLS_WITH_SITES = ['cmfc', 'merryc', 'mandy', 'mmu2html'];

function assertConforms(groups, env) {
  const tool = path.join(SHARED, 'tools', 'conformance.mjs');
  const { status, stdout, stderr } = spawnSync(process.execPath, [tool, ...groups], {
    cwd: ROOT,
    encoding: 'utf8',
    env: { ...process.env, ...env },
  });
  assert.is(status, 0, stdout + stderr);
  assert.match(stdout, /^[1-9]\d* passed, 0 failed$/m);
}

if (hasShared) {
  for (const group of [...DIALECTS, ...TOOLS_WITH_SITES]) test(group, () => assertConforms([group]));
  test('everything, without WebAssembly', () => assertConforms([], { MILLRACE_NO_WASM: '1' }));
} else {
  skip('the conformance cases', '../shared is not there');
}
test.run();
