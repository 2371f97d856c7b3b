// Makes the pages of one thread. A source that holds none of its tool's own syntax goes from bytes to bytes.
import { isError } from '../../../core/diagnostic.ts';
import { finderOf } from '../../../core/html/read.ts';
import { extendOptions } from '../../../core/options.ts';
import type { MarkOptions } from '../../../core/scanner.ts';
import { dialectOf, isMarkdownFile } from '../../../dialects/names.ts';
import { definitionFor, type Options } from '../../../dialects/registry.ts';
import { Byte } from '../../../engine/bytes.ts';
import { prefixOf, rootOf } from '../../../system/paths.ts';
import { compileSource } from '../../compile-source.ts';
import type { LinkTracer } from '../../link-tracer.ts';
import { optionsForFile } from '../../lone-file.ts';
import type { Job, Rendered } from '../../site.ts';
import type { Convention } from '../conventions/convention.ts';
import { conventionOf } from '../conventions/index.ts';
import type { DocsJobData, PageData, Shared } from '../model.ts';
import { shareOf } from '../search/plan.ts';
import type { SiteMap } from '../site-map.ts';
import { decodePage, isUtf8 } from '../source/decode-page.ts';
import { Includes } from '../source/includes.ts';
import { SourceText } from '../source/source-text.ts';
import type { UnrunNote } from '../source/unrun.ts';
import type { Position } from '../theme/nav-types.ts';
import { Theme } from '../theme/theme.ts';
import { pathUrl } from '../theme/urls.ts';
import { DocsFrame } from './docs-frame.ts';
import { FragmentFitter } from './fragment.ts';
import { LinkRewriter } from './links.ts';

export type DocsRendered = Rendered<DocsJobData, UnrunNote>;

export function assetJob(output: string): Job<DocsJobData> {
  return { source: output, output, isAsset: true, data: { kind: 'asset' } };
}

export class PageMaker {
  private readonly shared: Shared;
  private readonly map: SiteMap;
  private readonly convention: Convention;
  private readonly hasTrigger: (bytes: Uint8Array) => boolean;
  private readonly prefix: string;
  private readonly theme: Theme;
  private readonly links: LinkRewriter;
  private readonly fitter: FragmentFitter;
  private readonly frame: DocsFrame;
  private readonly options: Options;

  constructor(shared: Shared, map: SiteMap) {
    this.shared = shared;
    this.map = map;
    this.convention = conventionOf(shared.convention);
    this.hasTrigger = finderOf(this.convention.triggers.concat(shared.habits.triggers ?? []));
    this.prefix = prefixOf(shared.dir);
    this.theme = new Theme(shared.theme);
    this.links = new LinkRewriter(shared, map);
    this.fitter = new FragmentFitter(shared.habits, this.links);
    this.frame = new DocsFrame(this.theme, this.fitter, this.convention);
    this.options = extendOptions(shared.options, { standalone: true, siteFrame: this.frame });
  }

  /** A page of our own, whose links are written as from a source beside its output. `html` is trusted. */
  makeGenerated(output: string, position: Position, html: string): DocsRendered {
    this.links.begin({ source: output, output });
    this.theme.begin({ output, position });
    this.frame.extras = {};
    const options = { standalone: true, siteFrame: this.frame, extensions: this.options.extensions };
    const { html: content } = compileSource(definitionFor({}), html, options);
    return { content, diagnostics: [], needs: this.links.needs };
  }

  make(job: Job, { position, contents }: PageData, bytes: Uint8Array, tracer: LinkTracer | undefined): DocsRendered {
    const { shared, links, theme } = this;
    const { output } = job;
    const source = job.source.slice(shared.pagesFolder.length);
    const file = this.prefix + job.source;
    const dialect = dialectOf(source) ?? 'gfm';
    const definition = definitionFor({ dialect });
    let volatile = definition.runsCommands === true && shared.options.allowExec === true;
    const options: Options & MarkOptions = optionsForFile(file, this.options, () => {
      volatile = true;
    });
    options.dialect = dialect;
    options.root = rootOf(output);
    options.markReader = tracer;
    links.begin({ source, output });
    const isMarkdown = isMarkdownFile(job.source);
    const editUrl = shared.editUrl?.replace('{path}', () => pathUrl(source));
    theme.begin({ output, position, editUrl, hasOwnClasses: !isMarkdown });

    const includes = new Includes(shared, this.convention, this.map);
    const decode = (): SourceText =>
      new SourceText(decodePage(bytes, file, options.encoding, includes.diagnostics), job.source, includes);
    const text = isMarkdown && this.needsPreparing(bytes) ? decode() : undefined;
    if (text !== undefined) this.convention.prepare?.(text, shared.habits);
    this.frame.extras = {
      tracer,
      contents,
      wantsZolaIds: shared.habits.hasZolaIds && bytes[0] === Byte.Plus,
      hasUnknownAnchors:
        shared.habits.hasUnknownIds || (text && includes.unrun.mayHideAnchors(text, this.convention.unrun)),
      abbreviations: text?.abbreviations,
    };
    const isAsSaved = text === undefined || (!text.isChanged && includes.diagnostics.length === 0);
    const compiled = compileSource(definition, isAsSaved ? bytes : text.text, options);
    if (text !== undefined) tracer?.moveLines((line) => ({ line: text.lineInFile(line) }));
    const finished = compiled.diagnostics.some(isError)
      ? undefined
      : theme.finish(compiled.html, () => (text ?? decode()).text, file);
    for (const diagnostic of compiled.diagnostics.concat(finished?.diagnostics ?? [])) text?.relocate(diagnostic);
    const diagnostics = [...includes.diagnostics, ...compiled.diagnostics, ...(finished?.diagnostics ?? [])];
    if (finished === undefined) return { diagnostics };
    if (isMarkdown && (text !== undefined || this.fitter.hasComponents))
      includes.unrun.find(text ?? decode(), this.convention.unrun, this.fitter.hasComponents);

    const needs = links.needs.concat(finished.assets.map(assetJob));
    const reads = includes.reads.size + links.reads.size > 0 ? new Map([...includes.reads, ...links.reads]) : undefined;
    return {
      content: finished.content,
      share: shareOf(output, position, compiled.html),
      diagnostics,
      needs: needs.length > 0 ? needs : undefined,
      note: includes.unrun.note,
      reads,
      volatile: volatile || links.isVolatile || includes.hasPassedOver,
    };
  }

  private needsPreparing(bytes: Uint8Array): boolean {
    const source = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    // In UTF-16 no trigger would be found.
    const isWide = source[0] === 0 || source[1] === 0;
    if (isWide || !isUtf8(source) || this.convention.hasOwnSyntax?.(source)) return true;
    return this.hasTrigger(bytes);
  }
}
