import type { Site } from '../site.ts';

export const rhinoSite: Site = {
  name: 'rhino',
  createRenderer: () => {
    throw new Error('rhino sites are not built yet');
  },
};
