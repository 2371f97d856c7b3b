// Mandy as a kind of project.
import type { Site } from '../site.ts';
import type { MandyProject } from './plan.ts';
import { MandyRenderer } from './renderer.ts';

export { planMandyProject } from './plan.ts';

export const mandySite: Site<MandyProject> = {
  name: 'mandy',
  createRenderer(project) {
    const renderer = new MandyRenderer(project);
    return (job, read, tracer) => renderer.render(job, read(), tracer);
  },
};
