// The scanner's side of `| rewrite tag command` and `| embed command`. The host matches their tags and runs them.
// Beside starting a process, a call for each word costs nothing.
import type { Doc } from '../../../engine/doc.ts';
import { ask, passBytes, passInt, passText } from '../../../engine/host.ts';
import type { IntList } from '../../../engine/int-list.ts';
import type { Bytes } from '../../../engine/memory.ts';
import { NO_ANSWER } from '../../../engine/protocol.ts';
import type { Holes } from './holes.ts';
import { Fault, Request, Setting } from './protocol.ts';

function passWords(src: Bytes, words: IntList): void {
  for (let i = 0; i < words.length; i += 2) {
    passText(src, words.items[i], words.items[i + 1]);
    passInt(words.items[i]);
    ask(Request.Word);
  }
}

/** Each `words` and `tags` holds ranges of `src`. */
export class Commands {
  private readonly doc: Doc;
  private readonly holes: Holes;

  constructor(doc: Doc, holes: Holes) {
    this.doc = doc;
    this.holes = holes;
  }

  /** Lets a later `rewrite` replace the output from `outputFrom` on, with what it makes of input[from, to). */
  offer(outputFrom: i32, input: Bytes, from: i32, to: i32, src: Bytes, tags: IntList): void {
    passWords(src, tags);
    passInt(this.holes.next);
    passBytes(input, from, to);
    ask(Request.Offer);
    this.holes.addInPlaceOf(outputFrom);
  }

  rewrite(src: Bytes, words: IntList, firstHole: i32): void {
    this.passAllowed(src, words);
    passInt(firstHole);
    ask(Request.Rewrite);
    for (let hole = ask(Request.NextRewritten); hole !== NO_ANSWER; hole = ask(Request.NextRewritten)) {
      this.holes.fillWithCommand(hole);
    }
  }

  embed(src: Bytes, words: IntList): void {
    this.passAllowed(src, words);
    const hole = this.holes.add();
    passInt(hole);
    ask(Request.Embed);
    this.holes.fillWithCommand(hole);
  }

  private passAllowed(src: Bytes, words: IntList): void {
    if (!this.doc.has(Setting.RunsCommands)) {
      passText(src, words.items[0], words.items[1]);
      this.doc.fail(Fault.ExecNotAllowed, words.items[0]);
    }
    passWords(src, words);
  }
}
