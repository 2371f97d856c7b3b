import type { Plan, ProjectRequest, Site } from '../site.ts';

export const mandySite: Site = {
  name: 'mandy',
  createRenderer: () => {
    throw new Error('mandy sites are not built yet');
  },
};

export function planMandyProject(request: ProjectRequest): Plan | Promise<Plan> {
  throw new Error(`cannot build ${request.dir}: mandy sites are not built yet`);
}
