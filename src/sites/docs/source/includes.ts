// The files that one page includes: read once, kept inside the project, and bounded in number and size.
import { CompileError, type Diagnostic } from '../../../core/diagnostic.ts';
import { isWithin, readBytes, realPathOf, statOf } from '../../../system/files.ts';
import { path } from '../../../system/node.ts';
import { relativePath } from '../../../system/paths.ts';
import type { Convention } from '../conventions/convention.ts';
import type { Shared } from '../model.ts';
import type { SiteMap } from '../site-map.ts';
import { HAS_HOST_OR_SCHEME } from '../urls.ts';
import { decodeLines } from './decode-page.ts';
import { countLines, type Include, type Includer, SourceText } from './source-text.ts';
import { Unrun, type UnrunKind } from './unrun.ts';

const MOST_INCLUDES = 10_000;
const MOST_CHARACTERS = 32 << 20;
const MOST_DEPTH = 32;
const MOST_WARNINGS = 100;

export class Includes implements Includer {
  readonly diagnostics: Diagnostic[] = [];
  readonly reads = new Map<string, Uint8Array>();
  readonly unrun = new Unrun();
  /** A file that does not exist would have been taken, so the page may change although all that it read is the same. */
  hasPassedOver = false;
  private readonly shared: Shared;
  private readonly convention: Convention;
  private readonly map: SiteMap;
  private readonly texts = new Map<string, string>();
  /** The includes that are being expanded, from the page's own down. */
  private readonly trail: { source: SourceText; include: Include }[] = [];
  private included = 0;
  private characters = 0;

  constructor(shared: Shared, convention: Convention, map: SiteMap) {
    this.shared = shared;
    this.convention = convention;
    this.map = map;
  }

  get isSafe(): boolean {
    return this.shared.options.safe === true;
  }

  shown(file: string): string {
    return path.isAbsolute(file) ? file : path.join(this.shared.dir, file);
  }

  firstOf(files: string[]): string {
    const found = files.find((file) => statOf(this.shown(file))?.isFile()) ?? files[0];
    this.hasPassedOver ||= found !== files[0];
    return found;
  }

  findByName(name: string, from: string): string | undefined {
    return this.map.sourceNamed(name, from);
  }

  /** What an included text holds is counted at the page's own include. */
  count(kind: UnrunKind, source: SourceText, at: number): void {
    const [top] = this.trail;
    this.unrun.add(kind, () => (top === undefined ? source.placeAt(at) : top.source.placeAt(top.include.at)));
  }

  /** The text that stands for an include, or undefined after a warning. */
  include(source: SourceText, include: Include): string | undefined {
    const { at, file, part } = include;
    const refuse = (code: string, reason: string, hint: string): undefined => {
      if (this.diagnostics.length < MOST_WARNINGS)
        this.diagnostics.push(source.warning(code, at, `"${file}" was not included: ${reason}`, hint));
    };
    const isOpen = this.trail.some(({ include: open }) => open.file === file && open.part === part);
    const isPage = part === '' && file === (this.trail[0]?.source ?? source).file && !include.isCode;
    if (isOpen || isPage || this.trail.length === MOST_DEPTH)
      return refuse('docs-include-loop', 'it would include itself', 'remove one include of the loop');
    if (++this.included > MOST_INCLUDES || this.characters > MOST_CHARACTERS)
      return refuse('docs-include-limit', 'the page includes too much already', 'split the page');
    const whole = this.texts.get(file) ?? this.read(file, refuse);
    if (whole === undefined) return undefined;
    this.characters += whole.length;
    const text = include.select(whole, part);
    if (text === undefined) return refuse('docs-include-missing', `it has no part "${part}"`, 'check the name');
    if (include.isCode) return text;
    const inner = new SourceText(text, file, this, countLines(whole, 0, Math.max(0, whole.indexOf(text))));
    this.trail.push({ source, include });
    this.convention.prepare?.(inner, this.shared.habits);
    this.trail.pop();
    return inner.text;
  }

  private read(file: string, refuse: (code: string, reason: string, hint: string) => undefined): string | undefined {
    const { boundary, options } = this.shared;
    if (HAS_HOST_OR_SCHEME.test(file) && !path.isAbsolute(file))
      return refuse('docs-include-outside', 'a build fetches nothing', 'keep a copy in the project');
    const shown = this.shown(file);
    const real = realPathOf(shown);
    if (!isWithin(real, boundary))
      return refuse('docs-include-outside', 'it is outside the project', 'move it into the project');
    if (this.isSafe && /(^|\/)\./.test(relativePath(boundary, real)))
      return refuse('docs-include-outside', 'safe mode includes no hidden file', 'rename it');
    const stats = statOf(real);
    if (!stats?.isFile()) return refuse('docs-include-missing', 'there is no such file', 'check the path');
    if (stats.size > MOST_CHARACTERS) return refuse('docs-include-limit', 'it is too large', 'link to it');
    try {
      const bytes = readBytes(shown);
      const text = decodeLines(bytes, shown, options.encoding);
      this.reads.set(file, bytes);
      this.texts.set(file, text);
      return text;
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      const [{ message, hint = 'check the file' }] = error.diagnostics;
      return refuse('docs-include-missing', message, hint);
    }
  }
}
