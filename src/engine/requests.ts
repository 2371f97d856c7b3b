// Takes the text with which the host answers a request.
import { ABSENT, ByteMap } from './byte-map.ts';
import { ask, passText } from './host.ts';
import { IntList } from './int-list.ts';
import type { Bytes } from './memory.ts';
import { Output } from './output.ts';
import { NO_ANSWER } from './protocol.ts';

/** The text of the last answer. Every document shares it, so use it before the next request. */
export const reply: Output = new Output();

/** Asks, and adds the answer's text to `out` as it is. Returns false if there is none. */
export function writeAnswer(out: Output, request: i32): boolean {
  if (ask(request) === NO_ANSWER) return false;
  out.copy(reply.bytes, 0, reply.length);
  return true;
}

/** Questions that have no answer are remembered too, until there are this many in all. */
const MOST_REMEMBERED = 4096;

/** The answers to a request that depend only on its one short argument, each asked for once. */
export class Answers {
  private readonly request: i32;
  /** For each question, the index in `bounds` of the range of `texts` that answers it. It is empty for no answer. */
  private readonly questions: ByteMap = new ByteMap();
  private readonly bounds: IntList = new IntList();
  private readonly texts: Output = new Output();

  constructor(request: i32) {
    this.request = request;
  }

  /** Adds the answer for text[from, to) to `out`. Returns false if there is none. */
  write(out: Output, text: Bytes, from: i32, to: i32): boolean {
    const { questions, bounds, texts } = this;
    let index = questions.get(text, from, to);
    if (index === ABSENT) {
      const start = texts.length;
      passText(text, from, to);
      if (!writeAnswer(texts, this.request) && questions.size > MOST_REMEMBERED) return false;
      index = bounds.length;
      questions.set(text, from, to, index);
      bounds.push(start);
      bounds.push(texts.length);
    }
    const { items } = bounds;
    out.copy(texts.bytes, items[index], items[index + 1]);
    return items[index] < items[index + 1];
  }
}
