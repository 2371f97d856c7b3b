// Tells whose documentation a folder holds, and loads that convention alone.
import { statOf } from '../../../system/files.ts';
import { path } from '../../../system/node.ts';
import type { Convention, ConventionName } from './convention.ts';

const MARKERS: [marker: string, name: ConventionName][] = [
  ['book.toml', 'mdbook'],
  ['mkdocs.yml', 'mkdocs'],
  ['mkdocs.yaml', 'mkdocs'],
  ['.vitepress', 'vitepress'],
  ['.obsidian', 'obsidian'],
  // Obsidian Publish's stylesheet. A vault in version control often leaves `.obsidian` out.
  ['publish.css', 'obsidian'],
];

const MODULES: Record<ConventionName, () => Record<string, Convention>> = {
  mdbook: () => require('./mdbook.ts'),
  mkdocs: () => require('./mkdocs.ts'),
  vitepress: () => require('./vitepress.ts'),
  obsidian: () => require('./obsidian.ts'),
  github: () => require('./github.ts'),
};

export function detectConvention(dir: string): [marker: string, name: ConventionName] {
  return MARKERS.find(([marker]) => statOf(path.join(dir, marker)) !== undefined) ?? ['', 'github'];
}

export function conventionOf(name: ConventionName): Convention {
  return MODULES[name]()[name];
}
