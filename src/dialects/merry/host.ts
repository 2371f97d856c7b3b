// What Merry's scanner needs of the host: its lints, its limit on waiting tags, and its commands.
import type { Doc } from '../../core/doc.ts';
import { howToRaise } from '../../core/limits.ts';
import type { DialectHost, Wording } from '../../core/scanner.ts';
import type { Commands } from './commands.ts';
import { reportLint } from './lints.ts';
import type { LintDetail, MerryToolOptions } from './options.ts';
import { ENOUGH_LINTS, Fault, type Lint, Request, Setting } from './scanner/protocol.ts';

function settingsOf({ options: { allowExec, execTimeout }, safe }: Doc<MerryToolOptions>): number {
  if (execTimeout !== undefined && !(typeof execTimeout === 'number' && execTimeout > 0)) {
    throw new TypeError('execTimeout must be a number of milliseconds above 0');
  }
  return allowExec === true && !safe ? Setting.RunsCommands : 0;
}

function execNotAllowed({ safe }: Doc, directive: string): Wording {
  const message = safe
    ? `${directive} runs a command, which safe mode forbids even with allowExec or --allow-exec`
    : `${directive} runs a command, which needs the option allowExec or the flag --allow-exec`;
  return ['merry-exec-not-allowed', message, 'allow that only for documents that you trust'];
}

/** The driver counts only input and output, and a tagged span need not write anything. */
function checkHeld(doc: Doc, bytes: number, at: number): void {
  if (bytes <= doc.limits.heldBytes) return;
  const message = `tags that wait for a directive take more than the heldBytes limit of ${doc.limits.heldBytes} bytes`;
  throw doc.error('limit-held-bytes', at, message, howToRaise('heldBytes'));
}

export function createMerryHost(doc: Doc<MerryToolOptions>): DialectHost {
  const details: LintDetail[] = [];
  let documentCommands: Commands | undefined;
  const commands = (): Commands => {
    documentCommands ??= new (require('./commands.ts') as typeof import('./commands.ts')).Commands(doc);
    return documentCommands;
  };
  return {
    start() {
      details.length = 0;
      documentCommands = undefined;
      return settingsOf(doc);
    },
    faults: {
      [Fault.ExecNotAllowed]: (directive: string) => execNotAllowed(doc, directive),
      [Fault.TooManyTags]: () => ['limit-memory', 'the document has more tags than the engine can count', 'split it'],
    },
    requests: {
      [Request.Lint]: (lint: Lint, at: number, lastAt: number, width: number) => {
        if (doc.hasAllWarnings) return ENOUGH_LINTS;
        const detail = reportLint(doc, lint, at, lastAt, width);
        return detail && details.push(detail) - 1;
      },
      [Request.EndLint]: (detail: number, line: number) => {
        details[detail].lastLine = line;
      },
      [Request.CheckHeld]: (bytes: number, at: number) => checkHeld(doc, bytes >>> 0, at),
      [Request.Word]: (text: string, at: number) => commands().addWord(text, at),
      [Request.Offer]: (hole: number, input: Uint8Array) => commands().offer(hole, input.slice()),
      [Request.Rewrite]: (firstHole: number) => commands().rewrite(firstHole),
      [Request.Embed]: (hole: number) => commands().embed(hole),
      [Request.NextRewritten]: () => commands().nextRewritten(),
      [Request.Run]: (hole: number) => commands().run(hole),
    },
  };
}
