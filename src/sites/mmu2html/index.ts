import type { Plan, ProjectRequest, Site } from '../site.ts';

export const mmu2htmlSite: Site = {
  name: 'mmu2html',
  createRenderer: () => {
    throw new Error('mmu2html sites are not built yet');
  },
};

export function planMmu2htmlProject(request: ProjectRequest): Plan | Promise<Plan> {
  throw new Error(`cannot build ${request.dir}: mmu2html sites are not built yet`);
}
