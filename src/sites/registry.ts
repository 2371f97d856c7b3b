// Tells a tool's project from a plain folder, by the file that marks it.
import { statOf } from '../system/files.ts';
import { path } from '../system/node.ts';
import type { Plan, ProjectRequest, Site } from './site.ts';

export interface ProjectKind {
  /** The file by which such a project is known. */
  marker: string;
  /** Whether a file in its folder can be checked only with the whole project. */
  isInseparable?(file: string): boolean;
  /** Loads the tool's code, and reads the project. */
  plan(request: ProjectRequest): Promise<[Site, Plan]>;
}

const PROJECT_KINDS: ProjectKind[] = [
  {
    marker: 'config.jmu',
    plan: async (request) => {
      const { mandySite, planMandyProject } = await import('./mandy/index.ts');
      return [mandySite, planMandyProject(request)];
    },
  },
  {
    marker: 'mmu2html.ini',
    plan: async (request) => {
      const { mmu2htmlSite, planMmu2htmlProject } = await import('./mmu2html/index.ts');
      return [mmu2htmlSite, await planMmu2htmlProject(request)];
    },
  },
  {
    marker: 'start.campfire',
    // A story's files link to each other's cards.
    isInseparable: (file) => file.toLowerCase().endsWith('.campfire'),
    plan: async (request) => {
      const { campfireSite, planCampfireProject } = await import('./campfire/index.ts');
      return [campfireSite, planCampfireProject(request)];
    },
  },
];

/** The tool whose project a folder is, or undefined for a plain folder. */
export function projectKindOf(dir: string): ProjectKind | undefined {
  return PROJECT_KINDS.find(({ marker }) => statOf(path.join(dir, marker))?.isFile());
}
