// Puts each page into its layout.
import { CompileError, describePlace, isError } from '../../core/diagnostic.ts';
import { resolveLimits } from '../../core/limits.ts';
import { didYouMean } from '../../core/nearest.ts';
import { Output } from '../../core/output.ts';
import { remember } from '../../core/remember.ts';
import type { MarkReader } from '../../core/scanner.ts';
import { readText } from '../../system/files.ts';
import { path } from '../../system/node.ts';
import type { Job, Rendered } from '../site.ts';
import { parseDataFiles } from './data.ts';
import { editionOf } from './edition.ts';
import { EditionHinter } from './edition-hint.ts';
import { LAYOUTS, requireInside } from './folders.ts';
import { JmuFile } from './jmu-file.ts';
import { parseLayout } from './layout/parse.ts';
import { LayoutRunner } from './layout/run.ts';
import type { Layout } from './layout/steps.ts';
import { SitePage } from './page.ts';
import type { MandyProject } from './plan.ts';
import { type Block, blockOf, type Value } from './values.ts';

/** Renders pages on one thread. */
export class MandyRenderer {
  private readonly project: MandyProject;
  private readonly data: Block;
  /** The value of `site`, whose `page` changes. */
  private readonly site: Block;
  private readonly runner: LayoutRunner;
  private readonly hinter: EditionHinter | undefined;
  /** The project's folder as `path.join` would put it before a page, which is too slow to call for each. */
  private readonly folder: string;
  private readonly listed = new Map<string, SitePage>();
  /** A layout that does not parse, or that ran away, fails its other pages at no further cost. */
  private readonly layouts = new Map<string, Layout | CompileError>();
  /** The current page's text, out of the way of the listed pages that its layout may compile. */
  private readonly html = new Output();
  private readonly reported = new Set<string>();

  constructor(project: MandyProject) {
    const { options } = project;
    this.project = project;
    this.folder = path.join(project.root, '_').slice(0, -1);
    this.hinter = project.editionHints && new EditionHinter(project.editionHints.outputs, options.encoding);
    const { hasListsInConfig, escapesValues } = editionOf(options);
    const config = new JmuFile('jmu', project.config, options).root;
    this.data = parseDataFiles(project.data, options);
    this.site = blockOf(Object.entries({ config, data: this.data }));
    if (config.entries.has('iter_content')) {
      const lists = this.createLists();
      this.site.entries.set('iter_content', lists);
      if (hasListsInConfig) config.entries.set('iter_content', lists);
    }
    const sharedBytes = [project.config, ...project.data.values()].reduce((sum, { bytes }) => sum + bytes.length, 0);
    this.runner = new LayoutRunner(resolveLimits(options.limits), sharedBytes, Boolean(options.safe), escapesValues);
  }

  /** One fault in a layout or a listed page may fail a thousand pages. Only the first of them reports it. */
  render({ source }: Job, bytes: Uint8Array, markReader?: MarkReader): Rendered {
    try {
      return this.renderPage(source, bytes, markReader);
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      const place = error.diagnostics.filter(isError).map(describePlace).join();
      const isNew = !this.reported.has(place);
      this.reported.add(place);
      return { diagnostics: isNew ? error.diagnostics : [] };
    }
  }

  private renderPage(source: string, bytes: Uint8Array, markReader: MarkReader | undefined): Rendered {
    const { site, data, runner, html } = this;
    const page = this.listed.get(source) ?? this.createPage(source);
    const file = page.load(bytes, markReader);
    html.length = 0;
    html.append(file.html);
    const layout = this.layoutOf(file);
    site.entries.set('page', page);
    try {
      const content = page.withContent(html.contents(), () => runner.run(layout, [site, page, data], source));
      const diagnostics = [...file.warnings, ...runner.warnings];
      const judged = source === this.project.editionHints?.samplePage ? content : html.contents();
      const hint = this.hinter?.judge(judged, { filename: page.filename, bytes });
      if (hint !== undefined) diagnostics.push(hint);
      return { content, diagnostics };
    } catch (error) {
      if (isRunaway(error, layout)) this.layouts.set(layout.filename, error);
      throw error;
    }
  }

  private createPage(source: string): SitePage {
    return new SitePage(this.folder + source.replaceAll('/', path.sep), source, this.project.options);
  }

  private createLists(): Block {
    const lists = new Map<string, Value>();
    for (const [folder, sources] of this.project.lists) {
      const items = sources.map((source) => remember(this.listed, source, () => this.createPage(source)));
      lists.set(folder, { kind: 'list', items });
    }
    return blockOf(lists);
  }

  private layoutOf(page: JmuFile): Layout {
    const name = page.required('layout', 'string');
    const filename = this.project.layouts.get(name.text);
    if (filename === undefined) {
      const hint = didYouMean(name.text.replace(/\.layout$/i, ''), this.project.layouts.keys());
      throw page.error('mandy-no-layout', name, `there is no layout ${LAYOUTS}/${name.text}.layout`, hint);
    }
    const layout = remember(this.layouts, filename, () => this.readLayout(filename));
    if (layout instanceof CompileError) throw layout;
    return layout;
  }

  private readLayout(filename: string): Layout | CompileError {
    const { root, options } = this.project;
    try {
      requireInside(root, filename);
      return parseLayout(readText(filename, options.encoding), filename, resolveLimits(options.limits));
    } catch (error) {
      if (error instanceof CompileError) return error;
      throw error;
    }
  }
}

function isRunaway(error: unknown, layout: Layout): error is CompileError {
  return (
    error instanceof CompileError &&
    error.diagnostics.some(({ code, file }) => code.startsWith('limit-') && file === layout.filename)
  );
}
