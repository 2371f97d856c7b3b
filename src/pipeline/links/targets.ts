import { CompileError } from '../../core/diagnostic.ts';
import { didYouMean } from '../../core/nearest.ts';
import { pagePathOf } from '../../dialects/names.ts';
import type { Job, Outcome } from '../../sites/site.ts';
import { FileReader } from '../../system/file-reader.ts';
import { statOf, withFile } from '../../system/files.ts';
import type { JobRunner } from '../job-runner.ts';
import { decodePercents, isPage, type PageLinks, readLinks, resolveLink } from './page-links.ts';

/** Pages with more anchors than this get a Set. The others get one string, which takes a tenth of the memory. */
const MOST_ANCHORS_IN_STRING = 200;

export interface LinkFault {
  code: string;
  reason: string;
  hint?: string;
}

/** What links can lead to: this build's outputs, other shards' outputs, and any other file in the output folder. */
export class Targets {
  private readonly runner: JobRunner;
  private readonly reader = new FileReader();
  private readonly here: Map<string, Outcome['status']>;
  private readonly elsewhere: Map<string, Job>;
  private readonly onDisk = new Map<string, boolean>();
  /** Null for a page whose anchors cannot be known. */
  private readonly anchors = new Map<string, string | Set<string> | null>();

  constructor(runner: JobRunner, outcomes: Outcome[], elsewhere: Job[]) {
    this.runner = runner;
    this.here = new Map(outcomes.map(({ job, status }) => [job.output, status]));
    this.elsewhere = new Map(elsewhere.map((job) => [job.output, job]));
  }

  /** Returns undefined for a page that failed, which has been reported already. */
  readPage(output: string): PageLinks | undefined {
    const html = this.here.get(output) === 'failed' ? undefined : this.contentOf(output);
    const page = html && readLinks(html);
    const isLarge = page !== undefined && page.anchors.length > MOST_ANCHORS_IN_STRING;
    this.anchors.set(output, isLarge ? new Set(page.anchors) : page ? ['', ...page.anchors, ''].join('\0') : null);
    return page;
  }

  faultOf(page: string, link: string): LinkFault | undefined {
    const { output, fragment } = resolveLink(page, link);
    if (output === undefined) return { code: 'broken-link', reason: 'it leads out of the site' };
    const target = this.exists(output) ? output : `${output}/index.html`;
    if (!this.exists(target)) {
      const meant = [pagePathOf(output), `${output}.html`].find((other) => other !== undefined && this.exists(other));
      return {
        code: 'broken-link',
        reason: `the site has no ${output}`,
        hint: meant && `the page is written to ${meant}`,
      };
    }
    // Browsers know these without an anchor.
    if (!isPage(target) || /^(|top|:~:.*)$/i.test(fragment)) return undefined;
    if (!this.anchors.has(target)) this.readPage(target);
    const anchors = this.anchors.get(target);
    if (!anchors) return undefined;
    const name = decodePercents(fragment);
    const has = (anchor: string): boolean =>
      typeof anchors === 'string' ? anchors.includes(`\0${anchor}\0`) : anchors.has(anchor);
    if (has(fragment) || has(name)) return undefined;
    const hint = typeof anchors === 'string' ? didYouMean(name, anchors.split('\0').filter(Boolean)) : undefined;
    return { code: 'broken-fragment', reason: `${target} has no anchor "${name}"`, hint };
  }

  private exists(output: string): boolean {
    if (this.here.has(output) || this.elsewhere.has(output)) return true;
    if (!this.onDisk.has(output)) this.onDisk.set(output, statOf(this.runner.folder.fileOf(output))?.isFile() === true);
    return this.onDisk.get(output) === true;
  }

  /** Another shard's page is compiled in memory, so that each shard can check all of its own links. */
  private contentOf(output: string): Uint8Array | undefined {
    const { runner } = this;
    const job = this.elsewhere.get(output);
    const file = runner.folder.fileOf(output);
    if (job === undefined) return withFile('read', file, () => this.reader.read(file));
    try {
      return job.copy ? runner.read(job) : runner.render(job, () => runner.read(job)).content;
    } catch (error) {
      if (error instanceof CompileError) return undefined;
      throw error;
    }
  }
}
