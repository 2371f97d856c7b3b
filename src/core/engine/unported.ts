// Runs a scanner that is still plain JavaScript as if it were an engine module.
import { Doc as EngineDoc } from '../../engine/doc.ts';
import * as shared from '../../engine/exports.ts';
import { connect } from '../../engine/host.ts';
import type { Scanner } from '../../engine/scanner.ts';
import type { Doc } from '../doc.ts';
import type { CommonOptions } from '../options.ts';
import type { DialectDefinition, DialectHost, Scanner as Unported } from '../scanner.ts';
import type { EngineSource } from './engine.ts';

const createScanner = () => ({ doc: new EngineDoc(), explainHold: () => -1 });

const source: EngineSource = {
  name: 'unported',
  wasm() {
    throw new Error('none');
  },
  script: () => ({ ...shared, connect, createScanner }),
};

export function unported<Options extends CommonOptions>(
  create: (doc: Doc<Options>) => Unported,
): Pick<DialectDefinition<Options>, 'engine' | 'createHost'> {
  return {
    engine: source,
    createHost(doc, { scanner }) {
      Object.assign(scanner.doc, { out: doc.out, lines: doc.locator });
      doc.out.isLimited = true;
      const old = create(doc);
      const methods: Partial<Scanner> = {
        start: () => old.start(),
        scan(src, end, last) {
          return old.scan(src, end, last);
        },
        outputMoved: (count) => old.outputMoved?.(count),
      };
      Object.assign(scanner, methods);
      return { old } as DialectHost;
    },
  };
}
