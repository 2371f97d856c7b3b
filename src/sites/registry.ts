import { campfireSite, planCampfireProject } from './campfire/index.ts';
import { statOf } from './files.ts';
import { folderSite } from './folder/index.ts';
import { mandySite, planMandyProject } from './mandy/index.ts';
import { merrySite } from './merry/index.ts';
import { mmu2htmlSite, planMmu2htmlProject } from './mmu2html/index.ts';
import { path } from './node.ts';
import { rhinoSite } from './rhino/index.ts';
import type { Plan, ProjectRequest, Site } from './site.ts';

const SITES: Site[] = [folderSite, mandySite, mmu2htmlSite, campfireSite, rhinoSite, merrySite];

export interface ProjectKind {
  /** The file by which such a project is known. */
  marker: string;
  site: Site;
  plan(request: ProjectRequest): Plan | Promise<Plan>;
}

const PROJECT_KINDS: ProjectKind[] = [
  { marker: 'config.jmu', site: mandySite, plan: planMandyProject },
  { marker: 'mmu2html.ini', site: mmu2htmlSite, plan: planMmu2htmlProject },
  { marker: 'start.campfire', site: campfireSite, plan: planCampfireProject },
];

export function siteNamed(name: string): Site {
  const site = SITES.find((candidate) => candidate.name === name);
  if (site === undefined) throw new Error(`no kind of site is named ${name}`);
  return site;
}

/** The tool whose project a folder is, or undefined for a plain folder. */
export function projectKindOf(dir: string): ProjectKind | undefined {
  return PROJECT_KINDS.find(({ marker }) => statOf(path.join(dir, marker))?.isFile());
}
