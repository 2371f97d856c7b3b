// What is cold in Campfire: the story that the cards and links make, its settings, its files and its checks.
import { CompileError, type Diagnostic } from '../../core/diagnostic.ts';
import type { Doc, DocSource } from '../../core/doc.ts';
import { warnRestricted } from '../../core/safe.ts';
import type { DialectHost, Faults, Requests } from '../../core/scanner.ts';
import { IntList } from '../../engine/int-list.ts';
import { createHeldMarkdownHost } from '../markdown/host.ts';
import { findMissingStart, findUnknownTarget, findUnreachable } from './checks.ts';
import { FAULTS } from './faults.ts';
import { enterIncluded, fetchInclude } from './included-file.ts';
import type { CampfireToolOptions } from './options.ts';
import { LinkRecord, Request, Setting } from './scanner/protocol.ts';
import { Story } from './story.ts';

/** A file that is being read. */
interface OpenFile {
  number: number;
  options: CampfireToolOptions;
  source: DocSource;
  /** Where its mentions start. */
  mentionsFrom: number;
}

const enum Mention {
  Name = 0,
  Link = 1,
  SourceAt = 2,
  Count = 3,
}

/** So many links that wait for their card keep their source line, which is costly to make and hold. */
const MOST_EXCERPTS = 10_000;

function readWord(bytes: Uint8Array, at: number): number {
  return bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
}

export class CampfireHost implements DialectHost {
  readonly faults: Faults;
  readonly requests: Requests;
  private readonly ownStory = new Story();
  /** It knows the cards of the latest scan at least, which stand one after another in the fragment. */
  story: Story = this.ownStory;
  private readonly doc: Doc<CampfireToolOptions>;
  private readonly markdown: Required<Pick<DialectHost, 'start'>> & DialectHost;
  /** The document, and then each file that is being included. */
  private files: OpenFile[] = [];
  /** The first link to each name that was new in this scan. Most get their card before a place is worth making. */
  private readonly mentions = new IntList();

  constructor(doc: Doc<CampfireToolOptions>) {
    this.doc = doc;
    this.markdown = createHeldMarkdownHost(doc);
    this.faults = { ...this.markdown.faults, ...FAULTS };
    this.requests = {
      ...this.markdown.requests,
      [Request.BeginScan]: () => this.beginScan(),
      [Request.EndScan]: (last: number) => this.endScan(last === 1),
      [Request.Set]: (at: number, text: string) => this.set(at, text),
      [Request.CardTag]: () => this.story.settings.tag,
      [Request.BeginCard]: this.beginCard.bind(this),
      [Request.EndCard]: this.endCard.bind(this),
      [Request.Plugins]: (at: number, link: number, list: string) => this.notePlugins(at, link, list),
      [Request.EnterFile]: (at: number, path: string, depth: number) => this.enterFile(at, path, depth),
      [Request.LeaveFile]: () => this.leaveFile(),
    };
  }

  start(): number {
    const { options, safe } = this.doc;
    const { story, standalone, warnUnreachable } = options;
    this.story = story ?? this.ownStory.start(standalone && safe ? 'anchors' : 'script', Boolean(warnUnreachable));
    this.files = [];
    this.mentions.length = 0;
    this.noteFile();
    const { navigation } = this.story;
    return (
      this.markdown.start() |
      (navigation === 'script' ? 0 : Setting.NoScript) |
      (navigation === 'pages' ? Setting.Pages : 0)
    );
  }

  partsResized(sizes: number[]): void {
    for (const [i, size] of sizes.entries()) this.story.setSize(this.story.cardCount - sizes.length + i, size);
  }

  private get file(): OpenFile {
    return this.files[this.files.length - 1];
  }

  private noteFile(): void {
    const { options, source } = this.doc;
    this.files.push({
      number: this.story.addFile(options.filename),
      options,
      source,
      mentionsFrom: this.mentions.length,
    });
  }

  private beginScan(): number {
    this.story.forgetCards();
    return this.story.linkCount;
  }

  private endScan(last: boolean): void {
    this.saveUnmetLinks();
    if (this.story !== this.ownStory) return;
    const { title } = this.story.settings;
    if (title !== undefined) this.doc.meta.title = title;
    if (last) this.finish();
  }

  private set(at: number, text: string): void {
    const { doc, story } = this;
    if (story.hasBegun) {
      const hint = "move it above the story's first card";
      throw doc.error('campfire-late-setting', at, 'a setting cannot come after a card', hint);
    }
    const [, key, value] = /^[ \t]*([^ \t=]+)[ \t]*=[ \t]*(.*)$/s.exec(text) ?? [];
    if (key === undefined) {
      const message = 'a setting needs one word as its key, = and a value';
      throw doc.error('campfire-bad-setting', at, message, 'for example: $set @title = My story');
    }
    story.settings.set(doc, at, key, value);
  }

  private beginCard(at: number, nameAt: number, bytes: Uint8Array, from: number, to: number): void {
    const { doc, story } = this;
    const name = story.nameFor(bytes, from, to);
    if (story.hasCard(name)) {
      const { file, place } = story.spotOf(name);
      const hint = `the first is at ${file === undefined ? 'line ' : `${file}:`}${place.line}`;
      throw doc.error('campfire-repeated-name', nameAt, `there is already a card named "${story.spell(name)}"`, hint);
    }
    story.beginCard(name, this.file.number, doc.lineAt(at));
  }

  private endCard(size: number, links: Uint8Array, from: number, to: number): void {
    const { story, mentions } = this;
    for (let record = from; record < to; ) {
      const end = record + LinkRecord.Name + readWord(links, record + LinkRecord.NameLength);
      const target = story.nameFor(links, record + LinkRecord.Name, end);
      const link = story.addLink(target);
      if (story.noteMention(target)) {
        const mention = mentions.add(Mention.Count);
        mentions.items[mention + Mention.Name] = target;
        mentions.items[mention + Mention.Link] = link;
        mentions.items[mention + Mention.SourceAt] = readWord(links, record + LinkRecord.SourceAt);
      }
      record = end;
    }
    story.setSize(story.cardCount - 1, size);
  }

  private notePlugins(at: number, link: number, list: string): void {
    const { doc, story } = this;
    if (story.keepsCards)
      story.pluginLists.set(link, { items: list.split(';'), file: doc.options.filename, place: doc.placeAt(at) });
    if (doc.safe) warnRestricted(doc, at, 'a plugin list');
  }

  private enterFile(at: number, path: string, depth: number): Uint8Array | undefined {
    const included = fetchInclude(this.doc, this.story, at, path, depth);
    if (included === undefined) return undefined;
    const bytes = enterIncluded(this.doc, included, this.files[0].source);
    this.noteFile();
    return bytes;
  }

  private leaveFile(): void {
    this.saveUnmetLinks();
    this.files.pop();
    this.doc.options = this.file.options;
    this.doc.source = this.file.source;
  }

  /** Call this before the bytes of the file's scan go out of reach. */
  private saveUnmetLinks(): void {
    const { doc, story, mentions } = this;
    const { mentionsFrom } = this.file;
    for (let mention = mentionsFrom; mention < mentions.length; mention += Mention.Count) {
      const name = mentions.items[mention + Mention.Name];
      if (story.hasCard(name)) continue;
      const link = mentions.items[mention + Mention.Link];
      const at = mentions.items[mention + Mention.SourceAt];
      const hasRoom = story.unmetLinks.size < MOST_EXCERPTS;
      const place = hasRoom ? doc.placeAt(at) : { line: doc.source.lineAt(at), column: doc.source.columnAt(at) };
      story.unmetLinks.set(name, { link, file: doc.options.filename, place });
    }
    mentions.length = mentionsFrom;
  }

  private finish(): void {
    const { doc, story } = this;
    const missingStart = doc.options.standalone ? findMissingStart(story, doc.options.filename) : undefined;
    const error = missingStart ?? findUnknownTarget(story)?.error;
    if (error !== undefined) throw new CompileError([...doc.sortedWarnings(), error]);
    if (doc.options.warnUnreachable) for (const warning of findUnreachable(story)) this.warn(warning);
  }

  /** Reports a warning that may be about an included file. */
  private warn(warning: Diagnostic): void {
    const { doc } = this;
    if (doc.warnings.length < doc.limits.warnings) doc.warnings.push(warning);
    else doc.warn(warning.code, { line: warning.line, column: warning.column }, warning.message);
  }
}
