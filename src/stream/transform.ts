// A document as a Node stream.
import type { Transform, TransformCallback } from 'node:stream';
import type { CommonOptions } from '../core/options.ts';
import { nodeModule } from '../core/platform.ts';
import type { DialectDefinition } from '../core/scanner.ts';
import { ChunkedDocument } from './chunked.ts';

function attempt(work: () => void, done: TransformCallback): void {
  try {
    work();
  } catch (error) {
    done(error as Error);
    return;
  }
  done();
}

export function createTransformWith<Options extends CommonOptions>(
  dialect: DialectDefinition<Options>,
  options: Options,
): Transform {
  const streams = nodeModule<typeof import('node:stream')>('node:stream');
  if (streams === undefined) throw new Error('createCompileStream needs Node; use createWebStream here');
  const document = new ChunkedDocument(dialect, options, true, (settled) => transform.push(Buffer.from(settled)));
  const finish = (): void => {
    const { meta, frontMatter, diagnostics } = document.end();
    transform.emit('meta', meta, frontMatter);
    for (const diagnostic of diagnostics) transform.emit('warning', diagnostic);
  };
  const transform: Transform = new streams.Transform({
    decodeStrings: false,
    transform(chunk: string | Uint8Array, encoding, done): void {
      // A string that was written as hex or base64, say, stands for bytes.
      const isBytes = typeof chunk === 'string' && !/^utf-?8$/i.test(encoding);
      attempt(() => document.write(isBytes ? Buffer.from(chunk, encoding) : chunk), done);
    },
    flush: (done) => attempt(finish, done),
  });
  return transform;
}
