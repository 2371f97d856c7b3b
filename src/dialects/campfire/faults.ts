// The words of the faults that Campfire's scanner finds.
import { didYouMean } from '../../core/nearest.ts';
import type { Faults, Wording } from '../../core/scanner.ts';
import { Fault } from './scanner/protocol.ts';

function strayText(line: string): Wording {
  const [word] = line.split(/[ \t]/, 1);
  const hint =
    word === '$end'
      ? 'no card is open here: remove it, or add the missing $begin'
      : ((word.startsWith('$') ? didYouMean(word, ['$begin', '$set', '$include', '$remote']) : undefined) ??
        'move it between a $begin and its $end, or make it a comment with //');
  return ['campfire-stray-text', 'this text is outside any card', hint];
}

export const FAULTS: Faults = {
  [Fault.OpenComment]: () => ['campfire-open-comment', 'this comment is never closed', 'end it with */'],
  [Fault.BeginInCard]: () => [
    'campfire-begin-in-card',
    'this $begin is inside a card, so it is text',
    'is the $end of the card above missing?',
  ],
  [Fault.OpenFence]: () => [
    'campfire-open-fence',
    'this code fence is never closed',
    'close it, or it takes in the rest of the file',
  ],
  [Fault.NoName]: () => ['campfire-bad-name', 'this card has no name', 'write one after the command'],
  [Fault.BadName]: (byte: number) => [
    'campfire-bad-name',
    `a card's name cannot hold ${JSON.stringify(String.fromCharCode(byte))}`,
    'leave out tabs and @ $ ( ) < > & " \' / \\',
  ],
  [Fault.BadRemote]: () => [
    'campfire-bad-remote',
    'a remote card needs a name, = and an http or https address with no blanks',
    'for example: $remote inn = https://example.org/#card_inn',
  ],
  [Fault.StrayText]: strayText,
  [Fault.RemoteFrame]: () => ['safe-restricted', 'the frame of a remote card was left out in safe mode'],
};
