import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { hasShared, ROOT, SHARED, skip } from './support/helpers.js';

/** The groups of scenarios that pass whole, and must go on passing. */
const FINISHED = ['faults', 'originals', 'markdown', 'docs'];

const test = suite('scenarios');

function assertPasses(group) {
  const tool = path.join(SHARED, 'tools', 'scenarios.mjs');
  const { status, stdout, stderr } = spawnSync(process.execPath, [tool, group], { cwd: ROOT, encoding: 'utf8' });
  assert.is(status, 0, stdout + stderr);
  assert.match(stdout, /^[1-9]\d* passed, 0 failed$/m);
}

if (!hasShared) skip('the scenarios', '../shared is not there');
else if (FINISHED.length === 0) skip('the scenarios', 'no group is finished');
else for (const group of FINISHED) test(group, () => assertPasses(group));
test.run();
