// The page that a lone mmu document gets.
import { type PageDefinition, Wait } from '../../core/page.ts';
import type { MmuMeta } from './meta.ts';
import { escapePlain } from './plain.ts';

export const page: PageDefinition = {
  frame: {
    waitsFor: Wait.Metadata,
    writeHead(out, { doc }) {
      const title = escapePlain((doc.meta as MmuMeta).title ?? 'Untitled');
      out.string(`<!DOCTYPE html>\n<html>\n<head>\n<meta charset="utf-8">\n<title>${title}</title>\n</head>\n<body>\n`);
    },
    writeTail: (out) => out.string('</body>\n</html>\n'),
  },
};
