// What the writers of one document share, and their way to the host. A survey asks nothing, and notes the requests.

import type { Doc } from '../../../engine/doc.ts';
import { ESCAPE_TEXT } from '../../../engine/escape.ts';
import { ask, passInt, passText } from '../../../engine/host.ts';
import type { Bytes } from '../../../engine/memory.ts';
import type { Output } from '../../../engine/output.ts';
import { NO_ANSWER } from '../../../engine/protocol.ts';
import { reply } from '../../../engine/requests.ts';
import { BracketTag } from './bracket-tag.ts';
import { Findings } from './findings.ts';
import { JoinedLines } from './joined-lines.ts';
import { type Request, Setting } from './protocol.ts';
import { TextWriter } from './text.ts';

export class Context {
  readonly doc: Doc;
  readonly out: Output;
  readonly text: TextWriter;
  readonly tag: BracketTag = new BracketTag();
  readonly joined: JoinedLines = new JoinedLines();
  readonly findings: Findings = new Findings();

  constructor(doc: Doc) {
    this.doc = doc;
    this.out = doc.out;
    this.text = new TextWriter(doc.out);
  }

  get isQuoted(): boolean {
    return this.doc.has(Setting.Quoted);
  }

  get isInSite(): boolean {
    return this.doc.has(Setting.InSite);
  }

  get isSurvey(): boolean {
    return this.doc.has(Setting.Survey);
  }

  start(): void {
    if (this.doc.has(Setting.NewReplacements)) this.text.replacements.load();
  }

  /** The offset of the current tag in the document. */
  locateTag(src: Bytes): i32 {
    return this.joined.locate(src, this.tag.from);
  }

  passInt(value: i32): void {
    if (this.isSurvey) this.findings.addInt(value);
    else passInt(value);
  }

  passText(src: Bytes, from: i32, to: i32): void {
    if (this.isSurvey) this.findings.addText(src, from, to);
    else passText(src, from, to);
  }

  /** Passes a value of a tag, without its escapes. */
  passValue(src: Bytes, from: i32, to: i32): void {
    const value = this.text.unescape(src, from, to);
    this.passText(value.bytes, 0, value.length);
  }

  /** Passes what follows the prefix in the current tag's first field. */
  passTarget(src: Bytes): void {
    this.passValue(src, this.tag.targetFrom, this.tag.fieldTo(0));
  }

  passPlace(src: Bytes): void {
    this.passInt(this.locateTag(src));
  }

  /** Returns whether there is an answer, which is in `reply`. In a survey it is always an empty one. */
  ask(request: Request): boolean {
    if (!this.isSurvey) return ask(request) !== NO_ANSWER;
    this.findings.endRequest(request);
    reply.length = 0;
    return true;
  }

  writeAnswer(request: Request): boolean {
    if (!this.ask(request)) return false;
    this.out.copy(reply.bytes, 0, reply.length);
    return true;
  }

  /** Shows the current tag as text, when the site cannot honour it. */
  writeFailedTag(src: Bytes): void {
    this.text.writeShown(src, this.tag.from, this.tag.to, ESCAPE_TEXT);
  }
}
