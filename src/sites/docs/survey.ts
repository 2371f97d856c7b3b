// What the navigation must know of a page before any page is made: its title, its rank, and whether it is a draft.
import { CompileError } from '../../core/diagnostic.ts';
import { decodeEntities } from '../../core/html/values.ts';
import { extendOptions, type Meta } from '../../core/options.ts';
import { type Frame, type Page, Wait } from '../../core/page.ts';
import { dialectOf } from '../../dialects/names.ts';
import { definitionFor, type Options } from '../../dialects/registry.ts';
import { Byte } from '../../engine/bytes.ts';
import { findHeadings } from '../../page/headings.ts';
import { FileReader } from '../../system/file-reader.ts';
import { withFile } from '../../system/files.ts';
import { compileSource } from '../compile-source.ts';
import { optionsForFile } from '../lone-file.ts';
import { tableOf, textOf, textsOf } from './conventions/config-file.ts';

export interface Survey {
  /** Plain text. */
  title?: string;
  rank?: number;
  isDraft?: boolean;
  /** Other addresses of the page: from the top of the site, or with `./` from its folder. */
  aliases?: string[];
  digest?: string;
}

const PLAIN_TITLE = /^# +([\p{L}\p{N}][\p{L}\p{N} ,.?()/+'-]*)\r?$/u;
const LONGEST_PLAIN_TITLE = 200;
/** So much of a page after its front matter is compiled first. Nearly always the title is there. */
const HEAD_SIZE = 256;
const LATER_TITLE = /^ {0,3}(#[ \t]|=+[ \t]*\r?$)|<h1/im;

function isTrue(value: unknown): boolean {
  return value === true || value === 'true';
}

/** Where the front matter, and a little of what follows it, ends. */
function endOfHead(source: Buffer): number {
  const fence = source[0] === Byte.Dash ? '\n---' : source[0] === Byte.Plus ? '\n+++' : undefined;
  const end = source.indexOf('\n\n', (fence ? Math.max(0, source.indexOf(fence)) : 0) + HEAD_SIZE);
  return end < 0 ? source.length : end;
}

function aliasesOf(meta: Meta): string[] | undefined {
  const own = textsOf([meta.slug, meta.id]).map((name) => (name.startsWith('/') ? name : `./${name}`));
  const all = [meta.path, meta.url, meta.permalink, meta.aliases, meta.redirect_from].flatMap(textsOf).concat(own);
  return all.length > 0 ? all : undefined;
}

/** A frame that writes nothing, and notes what the page stage knows of the page. */
export class Surveyor implements Frame {
  readonly waitsFor: Wait = Wait.End;
  readonly omitsContent = true;
  private readonly reader = new FileReader();
  private readonly options: Options;
  private readonly digestOf: (bytes: Uint8Array) => string;
  private readonly readsHeadings: boolean;
  private found: Survey = {};

  constructor(options: Options, readsHeadings: boolean, digestOf: (bytes: Uint8Array) => string) {
    this.options = extendOptions(options, { standalone: true, siteFrame: this, allowExec: false, headingIds: false });
    this.readsHeadings = readsHeadings;
    this.digestOf = digestOf;
  }

  /** A page that cannot be read or compiled is reported when it is built. */
  survey(file: string): Survey {
    this.found = {};
    try {
      const bytes = withFile('read', file, () => this.reader.read(file));
      this.examine(file, Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
      this.found.digest = this.digestOf(bytes);
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
    }
    return this.found;
  }

  writeHead(_: unknown, page: Page): void {
    const { meta, title } = page.doc;
    const label = page.value('sidebar_label') || page.value('linkTitle') || page.value('title');
    const html = label || (title || !this.readsHeadings ? '' : this.firstTitle(page.content));
    const rank = Number(textOf(meta.weight ?? meta.order ?? meta.sidebar_position ?? tableOf(meta.sidebar).order));
    this.found = {
      title: html ? decodeEntities(html) : title,
      rank: Number.isFinite(rank) ? rank : undefined,
      isDraft: isTrue(meta.draft) || meta.published === false || meta.publish === false,
      aliases: aliasesOf(meta),
    };
  }

  writeTail(): void {}

  private firstTitle(content: Uint8Array): string | undefined {
    return findHeadings(content, Infinity).find(({ level }) => level === 1)?.text;
  }

  private examine(file: string, source: Buffer): void {
    if (source[0] === Byte.Hash && this.readsHeadings) {
      const lineEnd = source.indexOf(Byte.Newline);
      const line = lineEnd > 0 && lineEnd < LONGEST_PLAIN_TITLE ? source.toString('utf8', 0, lineEnd) : '';
      this.found.title = PLAIN_TITLE.exec(line)?.[1].trim();
      if (this.found.title !== undefined && dialectOf(file) === 'gfm') return;
    }
    const options = optionsForFile(file, this.options);
    const end = (dialectOf(file) ?? 'gfm') === 'gfm' ? endOfHead(source) : source.length;
    compileSource(definitionFor(options), source.subarray(0, end), options);
    if (this.found.title !== undefined || !this.readsHeadings || end === source.length) return;
    if (LATER_TITLE.test(source.toString('latin1', end))) compileSource(definitionFor(options), source, options);
  }
}
