import path from 'node:path';
import { pathToFileURL } from 'node:url';
import * as assert from 'uvu/assert';
import { run, scratch } from '../../support/helpers.js';

/** A story's text, from a map of names to bodies. */
export function cards(bodies) {
  return Object.entries(bodies)
    .map(([name, body]) => `$begin ${name}\n${body}\n$end\n`)
    .join('');
}

export function campfire(cwd, ...args) {
  return run('campfire', args, { cwd });
}

/** Builds a project, which must succeed. Returns its folder, what it warned of, and the address of its first page. */
export function built(files, ...flags) {
  const dir = scratch(files);
  const { status, stderr } = campfire(dir, 'build', ...flags);
  assert.is(status, 0, stderr);
  const out = path.join(dir, 'project');
  return { dir, out, stderr, url: pathToFileURL(path.join(out, 'index.html')).href };
}

/** The last visible link with this text. */
export function linkWith(page, text) {
  const hasText = new RegExp(`^${text.replace(/[^\w ]/g, '\\$&')}$`);
  return page.locator('.campfire-card-label:visible', { hasText }).last();
}

/** Waits until the page shows every text of `visible`, and then checks that it shows none of `hidden`. */
export async function expectTexts(page, { visible = [], hidden = [] }) {
  // biome-ignore lint/performance/useDomNodeTextContent: only the text that is drawn counts
  await page.waitForFunction((texts) => texts.every((text) => document.body.innerText.includes(text)), visible);
  const shown = await page.innerText('body');
  assert.equal(
    hidden.filter((text) => shown.includes(text)),
    [],
  );
}
