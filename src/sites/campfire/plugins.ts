// The files in plugins/.
import { createDiagnostic } from '../../core/diagnostic.ts';
import { didYouMean } from '../../core/nearest.ts';
import type { LinkFault } from '../../dialects/campfire/checks.ts';
import { BUILT_IN_PLUGINS, type Plugins } from '../../dialects/campfire/player/data.ts';
import type { Story } from '../../dialects/campfire/story.ts';
import { listFolder, statOf } from '../../system/files.ts';
import type { Project } from './project.ts';

export const PLUGINS_FOLDER = 'plugins';

function fileOf(name: string): string {
  return `${PLUGINS_FOLDER}/${name}.js`;
}

/** Only a warning, as a browser may know newer syntax than this Node does. The text is compiled, and never run. */
function checkSyntax(project: Project, name: string, text: string): void {
  try {
    process.getBuiltinModule('node:vm').compileFunction(text, [], { filename: 'plugin' });
  } catch (error) {
    const { message, stack = '' } = error as Error;
    const line = Number(/^plugin:(\d+)/.exec(stack)?.[1] ?? 0);
    const place = { line, column: 1, excerpt: text.split('\n')[line - 1] };
    const file = project.pathOf(fileOf(name));
    const hint = 'the plugin will fail in the browser';
    project.warnings.push(createDiagnostic('warning', 'campfire-plugin-syntax', message, file, place, hint));
  }
}

function readPlugin(project: Project, name: string): string | undefined {
  const text = project.read(fileOf(name));
  if (text !== undefined) checkSyntax(project, name, text);
  return text;
}

function readClickHandler(project: Project): string | undefined {
  const text = readPlugin(project, 'link_click');
  if (text === undefined) return readPlugin(project, 'onclick');
  if (project.has(fileOf('onclick'))) {
    const message = `ignored, as there is a ${fileOf('link_click')}`;
    project.warn('campfire-file-ignored', fileOf('onclick'), message, 'remove one of them');
  }
  return text;
}

function hintFor(project: Project, name: string): string {
  const folder = project.pathOf(PLUGINS_FOLDER);
  const files = statOf(folder)?.isDirectory() ? listFolder(folder).map((entry) => entry.name.replace(/\.js$/, '')) : [];
  const others = [...BUILT_IN_PLUGINS, ...files].filter((other) => other !== name);
  return didYouMean(name, others) ?? `write "function ${name}() {…}" in ${fileOf(name)}`;
}

/** Reads the link scripts, and the plugins that the story's links name. */
export function readPlugins(project: Project, story: Story): { plugins: Plugins; fault?: LinkFault } {
  const linkClick = readClickHandler(project);
  const plugins: Plugins = { linkClick, linkCreate: readPlugin(project, 'link_create'), functions: [] };
  const known = new Set<string>();
  for (const [link, { items, file, place }] of story.pluginLists) {
    for (const item of items) {
      const [name] = item.split(':');
      if (known.has(name)) continue;
      known.add(name);
      const text = readPlugin(project, name);
      if (text !== undefined && new RegExp(`\\b${name}\\b`).test(text)) {
        plugins.functions.push([name, text]);
      } else if (!BUILT_IN_PLUGINS.some((builtIn) => builtIn === name)) {
        const message = `there is no plugin named "${name}"`;
        const error = createDiagnostic(
          'error',
          'campfire-unknown-plugin',
          message,
          file,
          place,
          hintFor(project, name),
        );
        return { plugins, fault: { link, error } };
      }
    }
  }
  return { plugins };
}
