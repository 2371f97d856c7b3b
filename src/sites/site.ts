// The contract between a kind of project and the build pipeline.
import type { Diagnostic } from '../core/diagnostic.ts';
import type { CommonOptions } from '../core/options.ts';
import type { LinkTracer } from './link-tracer.ts';

/** One file to write. Jobs are sent to worker threads, so they hold only small, plain data. */
export interface Job<Data = unknown> {
  /** The file that it is made from: relative to the plan's `root`, or absolute. Diagnostics and links refer to it. */
  source: string;
  /** Relative to the plan's `outDir`, with `/` between the parts. */
  output: string;
  /** The pipeline copies the source byte for byte, and does not call the renderer. */
  copy?: boolean;
  /** It is rendered but is no page, as a script or a sitemap is. The report counts it with the copies. */
  isAsset?: boolean;
  /** Stands for what this output alone depends on besides its source. A page whose stamp has changed is made again. */
  stamp?: string;
  /** The digest of the source, if planning has read it, or of what stands for one. Skipping the job then needs no read. */
  digest?: string;
  data?: Data;
}

export interface Rendered<Data = unknown, Note = unknown> {
  /**
   * It may be borrowed, as the pipeline is done with it before the next page. Leave it out for a page that failed,
   * which then keeps its earlier output. A page may have both errors and content.
   */
  content?: Uint8Array;
  diagnostics: Diagnostic[];
  /** Other files that the page needs. Each output is made once, and a planned job for it wins. */
  needs?: Job<Data>[];
  /** Plain data for the plan's `finish`. A manifest keeps it for the builds that skip the page, so it must be small. */
  note?: Note;
  /** Other files that it was made from, relative to the plan's `root`. It is made again when one of them changes. */
  reads?: Map<string, Uint8Array>;
  /** What the page gives to its gathering. It is not borrowed, and follows from `content` alone. */
  share?: Uint8Array;
  /** It depends on more than its source and the plan's `fingerprint`, so an incremental build must not skip it. */
  volatile?: boolean;
}

/**
 * Makes one page. `read` returns the bytes of the job's source, good until the next page. A thrown CompileError fails
 * only this page. When links are checked, `tracer` is for the compile of that source. Unless the page is `volatile`, it
 * may be called again for the same job.
 */
export type Renderer<Data = unknown, Note = unknown> = {
  // A method's type, so that a site with its own Data can stand where any site is expected.
  render(job: Job<Data>, read: () => Uint8Array, tracer?: LinkTracer): Rendered<Data, Note>;
}['render'];

export interface Outcome<Data = unknown, Note = unknown> {
  job: Job<Data>;
  /** `unchanged` means that the output already held the right bytes. */
  status: 'written' | 'unchanged' | 'failed';
  note?: Note;
}

/** What `finish` is given. */
export interface Finishing<Data = unknown, Note = unknown> {
  /** In the order of the plan's jobs, then the files that pages needed. A shard sees only its own. */
  outcomes: Outcome<Data, Note>[];
  /** Everything reported so far. Add to it. */
  diagnostics: Diagnostic[];
}

/** Outputs that are made from many pages, such as a part of a search index. One shard makes all of them. */
export interface Gathering {
  /** Stands in the manifest as the source of its outputs. */
  name: string;
  /** Its pages are the plan's jobs in this range. */
  from: number;
  to: number;
  /** Runs on the main thread as soon as the last of them is done. A page that failed has no share. Each content may be borrowed. */
  make(shares: (Uint8Array | undefined)[]): Iterable<[output: string, content: Uint8Array]>;
}

/** How links find their targets where the site is published. */
export interface LinkRules {
  /** The path that the site is under, with a `/` at each end. */
  basePath?: string;
  /** `a` finds `a.html`. */
  findsBareNames?: boolean;
  /** A fragment finds its anchor in any case. */
  foldsFragments?: boolean;
  /** A page that has this anchor may have any. */
  wildcardAnchor?: string;
  /** Whether the link, as it is written, may work although it seems not to. It is then not reported. */
  isUnknowable?(link: string): boolean;
}

export interface Plan<Shared = unknown, Data = unknown, Note = unknown> {
  /** Both as the user would write them, since diagnostics show them: relative to the working folder, or absolute. */
  root: string;
  outDir: string;
  /** Two jobs with one output are an error, and so is an output that would replace a source. */
  jobs: Job<Data>[];
  /** What every page needs. It is sent once to each worker thread, so it must survive `structuredClone`. */
  shared: Shared;
  /** Faults found while planning that let the build go on. For one that does not, throw a CompileError. */
  diagnostics: Diagnostic[];
  /** When outputs take their place: as each is made, only when the build has no error, or never (a trial). */
  commit: 'each' | 'all' | 'never';
  /**
   * All that outputs depend on besides their own sources. With it, the build keeps a manifest in the output folder,
   * skips what has not changed, and removes the outputs of sources that are gone. Without it nothing is removed.
   */
  fingerprint?: string;
  /** With a fingerprint: the job for an output that a skipped page needed when it was last made. */
  jobForNeed?(output: string, source: string): Job<Data> | undefined;
  /** With a fingerprint. Their ranges do not overlap. */
  gatherings?: Gathering[];
  /** Folders, relative to `root`, that could not be read. The outputs of their sources are kept. */
  unreadable?: string[];
  /** The choice of sources is in doubt, so no earlier output is removed. */
  keepsStale?: boolean;
  links?: LinkRules;
  /** Runs on the main thread when the outputs are in place, unless `commit` kept them out. */
  finish?(finishing: Finishing<Data, Note>): void;
}

/** A kind of project. Each also exports a function that reads a folder, writes nothing, and returns a Plan. */
export interface Site<Shared = unknown, Data = unknown, Note = unknown> {
  /** The name of its folder in src/sites, and so of the bundle that its worker threads load. */
  name: string;
  /** Called once on each thread: the place to parse templates. */
  createRenderer(shared: Shared): Renderer<Data, Note>;
}

/** What `millrace build` tells a tool's project. */
export interface ProjectRequest {
  dir: string;
  /** Replaces the project's own output folder. */
  outDir?: string;
  /** `safe`, `encoding` and `limits`, for all of the project's files. */
  options: CommonOptions;
  /** Set by `millrace check`, which writes nothing and may report more. */
  isCheck?: boolean;
}
