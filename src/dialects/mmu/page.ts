// The page that a lone document gets.
import type { MmuMeta } from './header.ts';
import { escapePlain } from './text.ts';

export const PAGE_END = '</body>\n</html>\n';

export function pageStart({ title }: MmuMeta): string {
  const head = `<meta charset="utf-8">\n<title>${escapePlain(title ?? 'Untitled')}</title>\n`;
  return `<!DOCTYPE html>\n<html>\n<head>\n${head}</head>\n<body>\n`;
}
