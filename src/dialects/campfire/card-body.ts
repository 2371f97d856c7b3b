// Runs Markdown's scanner as plain JavaScript for the bodies of cards.
import type { Doc } from '../../core/doc.ts';
import { sharedFaults, sharedRequests } from '../../core/engine/answers.ts';
import { Engine, type Listener } from '../../core/engine/engine.ts';
import { encodeUtf8 } from '../../core/utf8.ts';
import { Doc as EngineDoc } from '../../engine/doc.ts';
import { connect } from '../../engine/host.ts';
import { reply } from '../../engine/requests.ts';
import { createMarkdownHost } from '../markdown/host.ts';
import { CardBody as Body } from '../markdown/scanner/card-body.ts';
import type { CardLinkHooks } from '../markdown/scanner/inline/card-link.ts';

const engine = new Engine({ connect }, false);

export class CardBody extends Body {
  private readonly listener: Listener;
  private readonly restart: () => void;

  constructor(doc: Doc, links: CardLinkHooks) {
    const inner = Object.assign(new EngineDoc(), { out: doc.out, lines: doc.locator });
    super(inner, links);
    const host = createMarkdownHost(doc);
    const faults = sharedFaults(doc);
    const requests = { ...sharedRequests(doc), ...host.requests };
    this.restart = () =>
      Object.assign(inner, { settings: host.start(), safe: doc.safe, nestingLimit: doc.limits.nesting });
    this.listener = {
      warn(fault, where) {
        const [code, message, hint] = faults[fault]();
        doc.warn(code, where, message, hint);
      },
      fail(fault, where) {
        const [code, message, hint] = faults[fault]();
        return doc.error(code, where, message, hint);
      },
      ask(request, values) {
        const answer = requests[request](...(values as never[]));
        if (typeof answer !== 'string') return Number(answer ?? -1);
        const bytes = encodeUtf8(answer);
        reply.length = 0;
        reply.copy(bytes, 0, bytes.length);
        return bytes.length;
      },
      stopped: (_, cause) => cause,
    };
  }

  override start(): void {
    this.restart();
    super.start();
  }

  override read(src: Uint8Array, from: number, end: number, last: boolean): number {
    return engine.run(this.listener, () => super.read(src, from, end, last));
  }

  override write(): void {
    engine.run(this.listener, () => super.write());
  }
}
