// header.html, footer.html, template.html and style.css.
import { fileError } from '../../core/diagnostic.ts';
import type { PageParts } from '../../dialects/campfire/page/frame.ts';
import type { Project } from './project.ts';

export const STYLE_FILE = 'style.css';
const HEADER_FILE = 'header.html';
const FOOTER_FILE = 'footer.html';
const TEMPLATE_FILE = 'template.html';
const PLACEHOLDER = '{{campfire}}';

export function readPageParts(project: Project): PageParts {
  const style = project.read(STYLE_FILE);
  const template = project.readUnsafe(TEMPLATE_FILE);
  if (template === undefined) {
    return { header: project.readUnsafe(HEADER_FILE), footer: project.readUnsafe(FOOTER_FILE), style };
  }
  const pieces = template.split(PLACEHOLDER);
  if (pieces.length !== 2) {
    const message = `the template must hold ${PLACEHOLDER} exactly once, and it is there ${pieces.length - 1} times`;
    const hint = `put ${PLACEHOLDER} where the story goes`;
    throw fileError('campfire-bad-template', message, project.pathOf(TEMPLATE_FILE), undefined, hint);
  }
  for (const name of [HEADER_FILE, FOOTER_FILE].filter((file) => project.has(file))) {
    project.warn('campfire-file-ignored', name, `ignored, as there is a ${TEMPLATE_FILE}`, 'remove one of them');
  }
  return { header: pieces[0], footer: pieces[1], style };
}
