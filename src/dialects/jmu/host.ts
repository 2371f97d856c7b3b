// What JMU's scanner needs of the host.
import type { Doc } from '../../core/doc.ts';
import type { DialectHost } from '../../core/scanner.ts';
import { jmuFaults } from './faults.ts';
import type { JmuToolOptions } from './options.ts';
import { JmuRequest, Setting } from './scanner/protocol.ts';

const LARGEST_INT = 2 ** 31 - 1;

export function createJmuHost(doc: Doc<JmuToolOptions>): DialectHost {
  return {
    start() {
      const { jiraiEdition, tagsJmuText, jmuPlaces } = doc.options;
      return (
        (jiraiEdition === 'program' ? Setting.Program : 0) |
        (tagsJmuText ? Setting.TagsText : 0) |
        (jmuPlaces ? Setting.ReportsValues : 0)
      );
    },
    faults: jmuFaults(doc),
    requests: {
      [JmuRequest.HeldLimit]: () => Math.min(Math.floor(doc.limits.heldBytes), LARGEST_INT),
      [JmuRequest.Value]: (where: number) => doc.options.jmuPlaces?.push(doc.placeAt(where)),
    },
  };
}
