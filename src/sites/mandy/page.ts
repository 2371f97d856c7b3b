// A page as layouts see it.
import { type CommonOptions, extendOptions } from '../../core/options.ts';
import type { MarkReader } from '../../core/scanner.ts';
import { readBytes } from '../../system/files.ts';
import { editionOf } from './edition.ts';
import { JmuFile } from './jmu-file.ts';
import { type Block, type Content, type Page, Scalar, type Value } from './values.ts';

export class SitePage implements Page {
  readonly kind = 'page';
  size = 0;
  readonly filename: string;
  private readonly options: CommonOptions;
  private readonly url: Scalar;
  private data: Block | undefined = undefined;
  private content: Content | undefined = undefined;

  constructor(filename: string, source: string, options: CommonOptions) {
    this.filename = filename;
    this.options = options;
    this.url = new Scalar('string', editionOf(options).urlOf(source));
  }

  get(key: string): Value | undefined {
    if (key === 'url') return this.url;
    if (key !== 'data' && key !== 'content') return undefined;
    if (this[key] === undefined) {
      const { html } = this.load(readBytes(this.filename));
      if (key === 'content') this.content = { kind: 'content', html: html.slice() };
    }
    return this[key];
  }

  /** Compiles the page and checks its data. Throws a CompileError for a fault in it. */
  load(bytes: Uint8Array, markReader?: MarkReader): JmuFile {
    const options = markReader === undefined ? this.options : extendOptions(this.options, { markReader });
    const file = new JmuFile('ejirai', { filename: this.filename, bytes }, options);
    for (const key of ['layout', 'title', 'description']) file.required(key, 'string');
    file.optional('user_config', 'block');
    this.size = bytes.length;
    this.data = file.root;
    return file;
  }

  /** Runs `work` with borrowed bytes as the content. Most lists show only titles, so no copy is kept for them. */
  withContent<Result>(html: Uint8Array, work: () => Result): Result {
    const kept = this.content;
    this.content = { kind: 'content', html };
    try {
      return work();
    } finally {
      this.content = kept;
    }
  }
}
