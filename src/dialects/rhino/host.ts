// What Rhino's scanner needs of the host: its options, the header's values and the words of its faults.
import type { Doc } from '../../core/doc.ts';
import { escapeHtml } from '../../core/escape.ts';
import { checkClasses, type RhinoClass } from '../../core/options/values.ts';
import type { DialectHost } from '../../core/scanner.ts';
import { rhinoFaults } from './faults.ts';
import { keepHeader } from './header.ts';
import type { RhinoToolOptions } from './options.ts';
import { Request, Setting } from './scanner/protocol.ts';

function settingsOf({ needsHeader, rhinoClasses }: RhinoToolOptions): number {
  const fault = rhinoClasses === undefined ? undefined : checkClasses(rhinoClasses);
  if (fault !== undefined) throw new TypeError(`rhinoClasses: ${fault}`);
  return (needsHeader ? Setting.NeedsHeader : 0) | (rhinoClasses === undefined ? 0 : Setting.RenamesClasses);
}

export function createRhinoHost(doc: Doc<RhinoToolOptions>): DialectHost {
  return {
    start: () => settingsOf(doc.options),
    faults: rhinoFaults(doc),
    requests: {
      [Request.KeepHeader]: (text: string) => keepHeader(doc, text),
      [Request.RenameClass]: (name: RhinoClass) => escapeHtml(doc.options.rhinoClasses?.[name] ?? name),
    },
  };
}
