// A Campfire project: a folder with start.campfire, built as one story.
import { resolveLimits } from '../../core/limits.ts';
import { findUnreachable } from '../../dialects/campfire/checks.ts';
import { frameFor } from '../../dialects/campfire/page/frame.ts';
import { NO_PLUGINS } from '../../dialects/campfire/page/script.ts';
import { realPathOf } from '../files.ts';
import type { Job, Plan, ProjectRequest, Site } from '../site.ts';
import { type Content, cardPageJobs, createRenderer, onePageJobs, type Pages, pageAndScriptJobs } from './forms.ts';
import { readPageParts, STYLE_FILE } from './page-parts.ts';
import { PLUGINS_FOLDER, readPlugins } from './plugins.ts';
import { Project } from './project.ts';
import { checkLinks, readStory } from './read-story.ts';

const DEFAULT_OUT = 'project';

/** A page and its script, one file, or a page for each card. Safe mode makes the first two one page with no script. */
export type Form = 'page-and-script' | 'single-file' | 'html-pages';

export interface CampfireRequest extends ProjectRequest {
  form?: Form;
}

type StoryPlan = Plan<Pages | undefined, Content>;

export const campfireSite: Site<Pages | undefined, Content> = { name: 'campfire', createRenderer };

function plan(project: Project, request: CampfireRequest): StoryPlan {
  const { dir, outDir = project.pathOf(DEFAULT_OUT), form = 'page-and-script', options } = request;
  const navigation = form === 'html-pages' ? 'pages' : options.safe ? 'anchors' : 'script';
  const compiled = readStory(project, navigation);
  const { story, cards } = compiled;
  const parts = readPageParts(project);
  if (options.safe) project.leaveOut(PLUGINS_FOLDER);
  const { plugins = NO_PLUGINS, fault } = navigation === 'script' ? readPlugins(project, story) : {};
  checkLinks(story, fault);
  const unreachable = request.isCheck ? findUnreachable(story).slice(0, resolveLimits(options.limits).warnings) : [];

  let jobs: Job<Content>[];
  if (navigation === 'pages') jobs = cardPageJobs(compiled, dir);
  else if (navigation === 'anchors' || form === 'single-file') jobs = onePageJobs(compiled, parts, plugins);
  else jobs = pageAndScriptJobs(compiled, parts, plugins);
  if (parts.style !== undefined && form !== 'single-file' && realPathOf(outDir) !== realPathOf(dir)) {
    jobs.push({ source: STYLE_FILE, output: STYLE_FILE, copy: true });
  }
  const shared = navigation === 'pages' ? { frame: frameFor(story, parts), cards } : undefined;
  return { root: dir, outDir, jobs, shared, diagnostics: project.warnings.concat(unreachable), commit: 'all' };
}

/** Compiles the whole story, as no file of it can be judged alone. The pipeline is left only the writing. */
export function planCampfireProject(request: CampfireRequest): StoryPlan {
  const project = new Project(request.dir, request.options);
  return project.explaining(() => plan(project, request));
}
