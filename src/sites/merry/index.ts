import type { Site } from '../site.ts';

export const merrySite: Site = {
  name: 'merry',
  createRenderer: () => {
    throw new Error('merry sites are not built yet');
  },
};
