import { CompileError, createDiagnostic, type Diagnostic, type Place } from '../../core/diagnostic.ts';
import { decodeText } from '../../core/input/decode-text.ts';
import type { Job, Outcome } from '../../sites/site.ts';
import type { JobRunner } from '../job-runner.ts';
import { locateLinks } from './locate.ts';
import { isPage } from './page-links.ts';
import { type LinkFault, Targets } from './targets.ts';

const PAGES_BETWEEN_PAUSES = 200;

interface LinkCheck {
  runner: JobRunner;
  outcomes: Outcome[];
  /** The jobs of other shards. */
  elsewhere: Job[];
  severity: Diagnostic['severity'];
  diagnostics: Diagnostic[];
  /** Resolves to false if the check should stop. */
  pause(): Promise<boolean>;
}

/** A source in a legacy encoding has the same lines when it is read as any other. */
function readLeniently(bytes: Uint8Array): string {
  try {
    return decodeText(bytes, undefined);
  } catch {
    return decodeText(bytes, undefined, 'windows-1252');
  }
}

function locate(runner: JobRunner, job: Job, links: string[], wanted: number[]): (Place | undefined)[] {
  try {
    const render = (source: Uint8Array): Uint8Array | undefined =>
      job.copy ? source : runner.render(job, () => source, true).content;
    return locateLinks(readLeniently(runner.read(job)), links, wanted, render);
  } catch (error) {
    // A generated page may have no source to read.
    if (error instanceof CompileError) return [];
    throw error;
  }
}

function checkPage({ runner, severity, diagnostics }: LinkCheck, targets: Targets, job: Job): void {
  const links = targets.readPage(job.output)?.links ?? [];
  const faults = new Map<string, LinkFault | undefined>();
  for (const link of links) if (!faults.has(link)) faults.set(link, targets.faultOf(job.output, link));
  const broken = links.flatMap((link, index) => (faults.get(link) ? index : []));
  if (broken.length === 0) return;
  const places = locate(runner, job, links, broken);
  const reported = new Set<string>();
  broken.forEach((index, i) => {
    const { code, reason, hint } = faults.get(links[index]) as LinkFault;
    const key = `${places[i]?.line} ${places[i]?.column} ${links[index]}`;
    if (reported.has(key)) return;
    reported.add(key);
    const advice =
      places[i] === undefined ? (hint ?? 'the link is not in this file: look in its template or layout') : hint;
    diagnostics.push(
      createDiagnostic(
        severity,
        code,
        `broken link "${links[index]}": ${reason}`,
        runner.sourceOf(job.source),
        places[i],
        advice,
      ),
    );
  });
}

/** Reads the pages back one at a time, and keeps only their anchors, so that memory stays small for a huge site. */
export async function checkLinks(check: LinkCheck): Promise<void> {
  const targets = new Targets(check.runner, check.outcomes, check.elsewhere);
  for (const [i, { job }] of check.outcomes.entries()) {
    if (i % PAGES_BETWEEN_PAUSES === 0 && !(await check.pause())) return;
    if (isPage(job.output)) checkPage(check, targets, job);
  }
}
