// A Campfire project: a folder with start.campfire, built as one story.
import { resolveLimits } from '../../core/limits.ts';
import { findUnreachable } from '../../dialects/campfire/checks.ts';
import { NO_PLUGINS } from '../../dialects/campfire/page/script.ts';
import { Story } from '../../dialects/campfire/story.ts';
import { realPathOf } from '../../system/files.ts';
import type { Plan, ProjectRequest, Site } from '../site.ts';
import { type Content, createRenderer, onePage, type Pages, pageAndScript, pageForEachCard } from './forms.ts';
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
  const story = new Story().start(navigation, true);
  const parts = readPageParts(project);
  const isSplit = navigation === 'script' && form === 'page-and-script';
  const writer =
    navigation === 'pages' ? pageForEachCard(story, parts, dir) : (isSplit ? pageAndScript : onePage)(story, parts);
  const mainFile = readStory(project, story, writer.addCard);

  if (options.safe) project.leaveOut(PLUGINS_FOLDER);
  const { plugins = NO_PLUGINS, fault } = navigation === 'script' ? readPlugins(project, story) : {};
  checkLinks(story, fault);
  const unreachable = request.isCheck ? findUnreachable(story).slice(0, resolveLimits(options.limits).warnings) : [];

  const { jobs, shared } = writer.finish(mainFile, plugins);
  if (parts.style !== undefined && form !== 'single-file' && realPathOf(outDir) !== realPathOf(dir)) {
    jobs.push({ source: STYLE_FILE, output: STYLE_FILE, copy: true });
  }
  return { root: dir, outDir, jobs, shared, diagnostics: project.warnings.concat(unreachable), commit: 'all' };
}

/** Compiles the whole story, as no file of it can be judged alone. The pipeline is left only the writing. */
export function planCampfireProject(request: CampfireRequest): StoryPlan {
  const project = new Project(request.dir, request.options);
  return project.explaining(() => plan(project, request));
}
