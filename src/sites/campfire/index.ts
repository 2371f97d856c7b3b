import type { Plan, ProjectRequest, Site } from '../site.ts';

export const campfireSite: Site = {
  name: 'campfire',
  createRenderer: () => {
    throw new Error('campfire sites are not built yet');
  },
};

export function planCampfireProject(request: ProjectRequest): Plan | Promise<Plan> {
  throw new Error(`cannot build ${request.dir}: campfire sites are not built yet`);
}
