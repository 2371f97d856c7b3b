// Checks the links of a finished build. They are read from its HTML, so one check serves every dialect, template and
// copied page. Pages are read one at a time and only their anchors are kept, so that memory stays small for a huge site.
import { CompileError, type Diagnostic, describePlace } from '../../core/diagnostic.ts';
import { readHtml } from '../../core/html/read.ts';
import { attributeValue, decodeEntities, writtenValue } from '../../core/html/values.ts';
import { DEFAULT_LIMITS } from '../../core/limits.ts';
import { remember } from '../../core/remember.ts';
import { Field, Found, Want } from '../../engine/html/kinds.ts';
import type { Trace } from '../../sites/link-tracer.ts';
import type { Job, LinkRules, Outcome } from '../../sites/site.ts';
import { FileReader } from '../../system/file-reader.ts';
import { folderOf, isHtmlPath } from '../../system/paths.ts';
import type { JobRunner } from '../job-runner.ts';
import { IgnoredLinks } from './ignored.ts';
import { type BrokenLinks, type Findings, reportPage } from './report.ts';
import { resolveLink } from './resolve.ts';
import { SiteFiles } from './site-files.ts';
import { type LinkFault, Targets } from './targets.ts';

const PAGES_BETWEEN_PAUSES = 200;
const MOST_VERDICTS_KEPT = 50_000;
const LARGEST_KEPT_PAGE = 16 << 20;

export interface LinkSettings {
  severity: Diagnostic['severity'];
  /** Globs of links not to report. */
  ignore?: string[];
  /** How many broken links one page reports. */
  most?: number;
  encoding?: string;
}

interface LinkCheck extends LinkSettings {
  runner: JobRunner;
  outcomes: Outcome[];
  /** One for each outcome, if its page was made by this build. */
  traces: (Trace | undefined)[];
  /** The jobs of other shards. */
  elsewhere: Job[];
  rules: LinkRules;
  diagnostics: Diagnostic[];
  /** Resolves to false if the check should stop. */
  pause(): Promise<boolean>;
}

class Checker {
  private readonly check: LinkCheck;
  private readonly files: SiteFiles;
  private readonly targets: Targets;
  private readonly ignored: IgnoredLinks | undefined;
  private readonly most: number;
  private reader = new FileReader();
  /** The pages of a folder repeat their links, above all those of a sidebar. Null for a good one. */
  private readonly verdicts = new Map<string, LinkFault | null>();
  private verdictsFolder = '';
  /** One source may be two pages, as a book's first chapter is. */
  private readonly reported = new Set<string>();

  constructor(check: LinkCheck) {
    this.check = check;
    this.files = new SiteFiles(check.runner, check.outcomes, check.elsewhere);
    this.targets = new Targets(this.files, check.rules);
    this.ignored = check.ignore?.length ? new IgnoredLinks(check.ignore) : undefined;
    this.most = Math.ceil(check.most ?? DEFAULT_LIMITS.warnings);
  }

  checkPage(job: Job, trace: Trace | undefined): void {
    const findings = this.examine(job);
    if (findings === undefined || findings.broken.size === 0) return;
    const { runner, severity, encoding, diagnostics } = this.check;
    const reporting = { runner, severity, encoding, most: this.most };
    for (const diagnostic of reportPage(reporting, job, trace, findings)) {
      const key = `${describePlace(diagnostic)} ${diagnostic.message}`;
      if (!this.reported.has(key)) diagnostics.push(diagnostic);
      this.reported.add(key);
    }
  }

  private examine(job: Job): Findings | undefined {
    const html = this.files.read(job.output, this.reader);
    if (html === undefined) return undefined;
    // A huge page is let go before its source is read.
    if (html.length > LARGEST_KEPT_PAGE) this.reader = new FileReader();
    const records = readHtml(html, Want.Urls | Want.Anchors);
    this.targets.learn(job.output, html, records);
    return { broken: this.findBroken(job.output, html, records), copy: job.copy ? html : undefined };
  }

  /** The path that a page's links start from, or undefined if its `<base>` sends them to another host. */
  private startOf(output: string, html: Uint8Array, records: Int32Array): string | undefined {
    const own = this.targets.basePath + output;
    for (let at = 0; at < records.length; at += Field.Size) {
      if (records[at] !== Found.Base) continue;
      const base = resolveLink(own, attributeValue(html, records[at + Field.From], records[at + Field.To]));
      return base && (base.path ?? '/');
    }
    return own;
  }

  /** Stops at one more URL than is reported. */
  private findBroken(output: string, html: Uint8Array, records: Int32Array): BrokenLinks {
    const broken: BrokenLinks = new Map();
    let count = 0;
    const start = this.startOf(output, html, records);
    if (start === undefined) return broken;
    if (folderOf(start) !== this.verdictsFolder) this.verdicts.clear();
    this.verdictsFolder = folderOf(start);
    for (let at = 0; at < records.length && broken.size <= this.most; at += Field.Size) {
      if (records[at] !== Found.Url) continue;
      const from = records[at + Field.From];
      const url = writtenValue(html, from, records[at + Field.To]);
      const fault = this.verdictOn(start, url);
      if (fault === null) continue;
      const { offsets } = remember(broken, url, () => ({ fault, offsets: [] as number[] }));
      if (count++ <= this.most) offsets.push(from);
    }
    return broken;
  }

  private verdictOn(start: string, url: string): LinkFault | null {
    const { verdicts, targets, ignored } = this;
    const known = verdicts.get(url);
    if (known !== undefined) return known;
    const link = decodeEntities(url);
    const address = resolveLink(start, link);
    let fault = (address && targets.faultOf(address)) ?? null;
    if (address && fault && ignored?.has(link, targets.nameOf(address), address.fragment)) fault = null;
    if (fault && this.check.rules.isUnknowable?.(link)) fault = null;
    if (verdicts.size === MOST_VERDICTS_KEPT) verdicts.clear();
    // One that names no file depends on the page, and not only on its folder.
    if (address?.path !== start) verdicts.set(url, fault);
    return fault;
  }
}

export async function checkLinks(check: LinkCheck): Promise<void> {
  const checker = new Checker(check);
  for (const [i, { job }] of check.outcomes.entries()) {
    if (i % PAGES_BETWEEN_PAUSES === 0 && !(await check.pause())) return;
    try {
      if (isHtmlPath(job.output)) checker.checkPage(job, check.traces[i]);
    } catch (error) {
      // One page never stops the check of the others.
      if (!(error instanceof CompileError)) throw error;
      check.diagnostics.push(...error.diagnostics);
    }
  }
}
