// `millrace serve`: builds after each change, and serves the result.
import { parseBaseUrl } from '../../sites/base-url.ts';
import { listFolder } from '../../system/files.ts';
import { Builder } from '../builder.ts';
import { UsageError } from '../command.ts';
import type { Flags } from '../flags.ts';
import { withInterrupts } from '../interrupts.ts';
import { PreviewServer } from '../serve/server.ts';
import { writeError } from '../terminal.ts';

const DEFAULT_PORT = 4000;
const LOOPBACK = '127.0.0.1';

export async function main([dir]: string[], flags: Flags): Promise<number> {
  const port = Number(flags.port ?? DEFAULT_PORT);
  if (!Number.isInteger(port) || port < 0 || port > 65_535)
    throw new UsageError('--port must be a number from 0 to 65535');
  const builder = new Builder(dir, flags);
  // A folder that cannot be read fails here, before an address is announced.
  if (dir !== undefined) listFolder(dir);
  const server = new PreviewServer(String(flags.host ?? LOOPBACK));
  const address = await server.listen(port, flags.port === undefined);
  let greetedPath: string | undefined;
  return withInterrupts(async (signal) => {
    try {
      await builder.watch(signal, (report) => {
        const { path } = parseBaseUrl(builder.options.baseUrl ?? '/');
        server.announce(report, path);
        if (path !== greetedPath) writeError(`Serving at ${address}${path.slice(1)} (Ctrl-C stops)\n`);
        greetedPath = path;
      });
    } finally {
      server.close();
    }
    // Unless it was interrupted, watching ends only when there is nothing to watch.
    return 1;
  });
}
