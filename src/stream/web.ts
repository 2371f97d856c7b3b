// A document as a web stream.
import type { CommonOptions } from '../core/options.ts';
import type { DialectDefinition } from '../core/scanner.ts';
import { ChunkedDocument } from './chunked.ts';

export function createWebStreamWith<Options extends CommonOptions>(
  dialect: DialectDefinition<Options>,
  options: Options,
): TransformStream<string | Uint8Array, Uint8Array> {
  let output: TransformStreamDefaultController<Uint8Array>;
  const document = new ChunkedDocument(dialect, options, false, (settled) => output.enqueue(settled.slice()));
  return new TransformStream({
    start(controller): void {
      output = controller;
    },
    transform(chunk): void {
      if (typeof chunk !== 'string' && !(ArrayBuffer.isView(chunk) && chunk.BYTES_PER_ELEMENT === 1))
        throw new TypeError('the chunks must be strings or Uint8Arrays');
      document.write(chunk);
    },
    flush(): void {
      document.end();
    },
  });
}
