// The bracket tags that fill a line, such as [toc] and [blog-list]. Each function works on the context's tag.
import { Byte, skipRun } from '../../../engine/bytes.ts';
import { MarkKind } from '../../../engine/marks.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { reply } from '../../../engine/requests.ts';
import type { BracketTag } from './bracket-tag.ts';
import type { Contents } from './contents.ts';
import type { Context } from './context.ts';
import { writeInclude } from './include.ts';
import { MAX_HEADING_LEVEL } from './outline.ts';
import { Request, TagKind } from './protocol.ts';
import { isNumber } from './text.ts';

export function writeLineTag(context: Context, contents: Contents, src: Bytes): void {
  const { doc, out, tag } = context;
  if (tag.kind === TagKind.Toc) {
    if (!context.isQuoted && !context.isSurvey) contents.addTable(limitOf(tag, src), tag.from);
    return;
  }
  if (tag.kind === TagKind.Include ? writeIncludedLines(context, src) : writeSiteBlock(context, src)) return;
  doc.mark(MarkKind.Block, tag.from);
  out.string('<p>');
  context.writeFailedTag(src);
  out.string('</p>\n');
}

function limitOf(tag: BracketTag, src: Bytes): i32 {
  if (!tag.findAttribute(src, 'limit') || !isNumber(src, tag.valueFrom, tag.valueTo)) return MAX_HEADING_LEVEL;
  const lastDigit = tag.valueTo - 1;
  if (skipRun(src, tag.valueFrom, lastDigit, Byte.Zero) < lastDigit) return MAX_HEADING_LEVEL;
  return Math.min(src[lastDigit] - Byte.Zero, MAX_HEADING_LEVEL);
}

function writeIncludedLines(context: Context, src: Bytes): boolean {
  if (!writeInclude(context, src)) return false;
  if (reply.length > 0 && reply.bytes[reply.length - 1] !== Byte.Newline) context.out.byte(Byte.Newline);
  return true;
}

function passAttribute(context: Context, src: Bytes, key: string): void {
  const { tag } = context;
  if (tag.findAttribute(src, key)) context.passValue(src, tag.valueFrom, tag.valueTo);
  else context.passInt(0);
}

function writeSiteBlock(context: Context, src: Bytes): boolean {
  const { doc, out, tag } = context;
  context.passPlace(src);
  context.passInt(tag.kind);
  context.passTarget(src);
  passAttribute(context, src, 'branch');
  passAttribute(context, src, 'commits');
  if (!context.ask(Request.SiteBlock)) return false;
  if (reply.length > 0) doc.mark(MarkKind.Block, tag.from);
  out.copy(reply.bytes, 0, reply.length);
  return true;
}
