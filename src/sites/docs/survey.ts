// What the navigation must know of a page before any page is made: its title, its rank, and whether it is a draft.
import type { Data } from '../../core/data/data.ts';
import { parseSimpleYaml } from '../../core/data/simple-yaml.ts';
import { CompileError } from '../../core/diagnostic.ts';
import { decodeEntities } from '../../core/html/values.ts';
import { extendOptions, type Meta } from '../../core/options.ts';
import { type Frame, type Page, Wait } from '../../core/page.ts';
import { isMarkdownFile } from '../../dialects/names.ts';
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
  /** It may have nothing but front matter and a title. */
  isShort?: boolean;
}

/** So much of a page is decoded to see whether it starts plainly. */
const PLAIN_REACH = 512;
/** Front matter, perhaps, and then perhaps a lesser heading, or an `h1` without markup. */
const PLAIN_START = /^(?:---\n(\w+:[^\0]*?\n)---\n)?\n*(?:(##)|# +((?:[^\\`*_<&[{:$~#\r\n]|: )+)\n)?/;
/** What a later `h1` could start with. */
const TITLE_SIGNS = ['# ', '#\t', '\n=', '<h1'].map((sign) => Buffer.from(sign));
/** So much of a page after its front matter is compiled first. Nearly always the title is there. */
const HEAD_SIZE = 256;
const SHORT_PAGE = 2000;
const NO_DATA: Data = { values: {}, typed: {} };
const TITLE_KEYS = ['sidebar_label', 'linkTitle', 'title'];

/** Where the front matter, and a little of what follows it, ends. */
function endOfHead(source: Buffer): number {
  const fence = source[0] === Byte.Dash ? '\n---' : source[0] === Byte.Plus ? '\n+++' : undefined;
  const end = source.indexOf('\n\n', (fence ? Math.max(0, source.indexOf(fence)) : 0) + HEAD_SIZE);
  return end < 0 ? source.length : end;
}

function mayHaveTitle(source: Buffer, from: number): boolean {
  return TITLE_SIGNS.some((sign) => {
    let at = source.indexOf(sign, from);
    while (at > 0 && sign[0] === Byte.Hash && source[at - 1] !== Byte.Newline) at = source.indexOf(sign, at + 1);
    return at >= 0;
  });
}

function aliasesOf({ path, url, permalink, aliases, redirect_from, slug, id }: Meta): string[] | undefined {
  if ((path ?? url ?? permalink ?? aliases ?? redirect_from ?? slug ?? id) === undefined) return undefined;
  const own = textsOf([slug, id]).map((name) => (name.startsWith('/') ? name : `./${name}`));
  return [path, url, permalink, aliases, redirect_from].flatMap(textsOf).concat(own);
}

function surveyOf(title: string | undefined, meta: Meta): Survey {
  const rank = Number(textOf(meta.weight ?? meta.order ?? meta.sidebar_position ?? tableOf(meta.sidebar).order));
  return {
    title,
    rank: Number.isFinite(rank) ? rank : undefined,
    isDraft: meta.draft === true || meta.draft === 'true' || meta.published === false || meta.publish === false,
    aliases: aliasesOf(meta),
    digest: undefined,
    isShort: false,
  };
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
  private hasHeading = false;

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
      this.found.isShort = bytes.length < SHORT_PAGE;
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
    }
    return this.found;
  }

  writeHead(_: unknown, page: Page): void {
    const { meta, title } = page.doc;
    const label = TITLE_KEYS.map((key) => page.value(key)).find(Boolean);
    const html = label ?? (title || !this.readsHeadings ? undefined : this.firstTitle(page.content));
    this.found = surveyOf(html ? decodeEntities(html) : title, meta);
  }

  writeTail(): void {}

  private firstTitle(content: Uint8Array): string | undefined {
    const [first] = findHeadings(content, 1);
    this.hasHeading = first !== undefined;
    return first?.level === 1 ? first.text : undefined;
  }

  /** Most pages need no compile: their front matter is simple, and their title is in it or right after it. */
  private surveyPlain(source: Buffer): Survey | undefined {
    const head = source.toString('utf8', 0, PLAIN_REACH);
    const [, frontMatter, lesser, heading] = PLAIN_START.exec(head) as RegExpExecArray;
    const data = frontMatter === undefined ? NO_DATA : parseSimpleYaml(frontMatter);
    if (data === undefined || (frontMatter === undefined && !/^\n*[#\w]/.test(head))) return undefined;
    let title: string | undefined;
    for (const key of TITLE_KEYS) title ??= textOf(data.typed[key]);
    if (this.readsHeadings) title ??= heading?.trim();
    if (title === undefined ? this.readsHeadings && !lesser && mayHaveTitle(source, 0) : title.includes('\ufffd'))
      return undefined;
    // A slice would keep all of `head` in memory.
    return surveyOf(title && Buffer.from(title).toString(), data.values);
  }

  private examine(file: string, source: Buffer): void {
    const isMarkdown = isMarkdownFile(file);
    const plain = isMarkdown && this.options.frontMatter !== false ? this.surveyPlain(source) : undefined;
    if (plain !== undefined) {
      this.found = plain;
      return;
    }
    const options = optionsForFile(file, this.options);
    const end = isMarkdown ? endOfHead(source) : source.length;
    this.hasHeading = false;
    compileSource(definitionFor(options), source.subarray(0, end), options);
    if (this.found.title === undefined && this.readsHeadings && !this.hasHeading && mayHaveTitle(source, end))
      compileSource(definitionFor(options), source, options);
  }
}
