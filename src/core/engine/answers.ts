// The host's side of engine/protocol.ts: the words of the faults that every dialect shares, and their answers.
import { SharedFault, SharedRequest } from '../../engine/protocol.ts';
import type { Doc } from '../doc.ts';
import { nestingWording } from '../limits.ts';
import { isSafeUrl, SAFE_URL_HINT } from '../safe.ts';
import type { Faults, Requests } from '../scanner.ts';

export function sharedFaults(doc: Doc): Faults {
  return {
    [SharedFault.Nesting]: () => nestingWording(doc.limits),
    [SharedFault.ReturnLineEnds]: () => [
      'return-line-ends',
      'the file is read as one line, because a carriage return alone does not end one',
      'save it with LF or CRLF line ends',
    ],
    [SharedFault.UnsafeUrl]: () => ['safe-url', 'a URL with this scheme was removed', SAFE_URL_HINT],
    [SharedFault.EscapedHtml]: () => ['safe-html', 'raw HTML was escaped in safe mode'],
  };
}

export function sharedRequests(doc: Doc): Requests {
  return {
    [SharedRequest.CheckOutput]: (size: number) => doc.checkOutput(size >>> 0),
    [SharedRequest.KeepPlace]: (slot: number, at: number) => doc.keepPlace(slot, at),
    [SharedRequest.DropWarnings]: (count: number) => {
      doc.warnings.length = count;
    },
    [SharedRequest.IsSafeUrl]: (url: string, isImage: number) => isSafeUrl(url, isImage === 1),
  };
}
