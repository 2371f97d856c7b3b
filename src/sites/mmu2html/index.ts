// An mmu2html project: a folder with mmu2html.ini, built with menus, tags and blogs.
import { path } from '../../system/node.ts';
import type { ProjectRequest, Site } from '../site.ts';
import type { Included, JobData, SiteModel } from './model.ts';
import { type Mmu2htmlPlan, planMmu2html } from './plan.ts';
import { SiteRenderer } from './renderer.ts';

export const mmu2htmlSite: Site<SiteModel, JobData, Included> = {
  name: 'mmu2html',
  createRenderer: (site) => {
    const renderer = new SiteRenderer(site);
    return (job, read, tracer) => renderer.render(job, read, tracer);
  },
};

export function planMmu2htmlProject({ dir, outDir, options }: ProjectRequest): Promise<Mmu2htmlPlan> {
  return planMmu2html({ configFile: path.join(dir, 'mmu2html.ini'), outDir, options });
}
