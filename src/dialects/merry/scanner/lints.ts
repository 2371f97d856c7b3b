// Reports lints to the host, until it has had enough.
import { ask, passInt } from '../../../engine/host.ts';
import { NO_ANSWER } from '../../../engine/protocol.ts';
import { ENOUGH_LINTS, type Lint, Request } from './protocol.ts';

export class Lints {
  private areWanted: boolean = true;

  start(): void {
    this.areWanted = true;
  }

  /** Returns the number of the detail that the host keeps for `merryc`, or NO_ANSWER. */
  report(lint: Lint, at: i32): i32 {
    return this.reportRange(lint, at, at, 1);
  }

  /** For something that starts at `from` and goes on to the `width` bytes at `lastAt`. */
  reportRange(lint: Lint, from: i32, lastAt: i32, width: i32): i32 {
    if (!this.areWanted) return NO_ANSWER;
    passInt(lint);
    passInt(from);
    passInt(lastAt);
    passInt(width);
    const detail = ask(Request.Lint);
    this.areWanted = detail !== ENOUGH_LINTS;
    return this.areWanted ? detail : NO_ANSWER;
  }

  /** The block that a detail is about has ended on `line`. */
  end(detail: i32, line: i32): void {
    passInt(detail);
    passInt(line);
    ask(Request.EndLint);
  }
}
