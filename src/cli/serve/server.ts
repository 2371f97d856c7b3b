// The preview's HTTP server, with its live reload.
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileError } from '../../core/diagnostic.ts';
import { escapeHtml } from '../../core/escape.ts';
import { decodePercents } from '../../core/html/values.ts';
import type { BuildReport } from '../../pipeline/report.ts';
import { errorCode, listFolder } from '../../system/files.ts';
import { fs } from '../../system/node.ts';
import { isHtmlPath } from '../../system/paths.ts';
import { formatDiagnostic } from '../print-diagnostics.ts';
import client from './client.ts?script';
import { findServed, type Served, sendFile } from './static-files.ts';

const EVENTS_PATH = '/.millrace-events';
const MOST_ERRORS_SHOWN = 50;
const LOOPBACK_NAME = /^(127(\.\d+){3}|\[?::1\]?|([\w-]+\.)*localhost)(:\d+)?$/i;
const HTML = 'text/html; charset=utf-8';

/** Serves the output folder, and tells open pages of each build. */
export class PreviewServer {
  private readonly server: Server;
  private readonly host: string;
  private readonly listeners = new Set<ServerResponse>();
  /** Undefined until a build has made something, as the folder named may be one that the build refused. */
  private outDir: string | undefined;
  /** The path that the site is served under, with a `/` at each end. */
  private basePath = '/';
  private build = '';
  private errors = '';

  constructor(host: string) {
    this.host = host;
    this.server = process.getBuiltinModule('node:http').createServer((request, response) => {
      try {
        this.respond(request, response);
      } catch {
        response.writeHead(500).end('The file could not be read.\n');
      }
    });
  }

  /** Returns the address. With `mayMove`, a port that is taken gives way to a free one. */
  async listen(port: number, mayMove: boolean): Promise<string> {
    try {
      await new Promise<void>((resolve, reject) => this.server.once('error', reject).listen(port, this.host, resolve));
    } catch (error) {
      if (mayMove && errorCode(error) === 'EADDRINUSE') return this.listen(0, false);
      const hint = 'choose another with --port or --host';
      throw fileError(
        'serve-listen',
        `cannot listen on ${this.host}, port ${port} (${errorCode(error)})`,
        undefined,
        undefined,
        hint,
      );
    }
    return `http://${this.host.includes(':') ? `[${this.host}]` : this.host}:${(this.server.address() as AddressInfo).port}/`;
  }

  close(): void {
    this.server.close();
    this.server.closeAllConnections();
  }

  announce(report: BuildReport, basePath: string): void {
    this.basePath = basePath;
    if (report.ok || report.pages + report.copied > 0) this.outDir = report.outDir;
    if (this.build === '' || report.changed.length + report.removed.length > 0) this.build = String(Date.now());
    const shown = report.ok
      ? []
      : report.diagnostics.toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
    this.errors = shown
      .slice(0, MOST_ERRORS_SHOWN)
      .map((diagnostic) => formatDiagnostic(diagnostic, (_, text) => text))
      .join('\n');
    for (const listener of this.listeners) this.sendState(listener);
  }

  private sendState(listener: ServerResponse): void {
    listener.write(`data: ${JSON.stringify({ build: this.build, errors: this.errors })}\n\n`);
  }

  private respond(request: IncomingMessage, response: ServerResponse): void {
    response.setHeader('Cache-Control', 'no-store');
    const [, urlPath, query] = /^([^?]*)(.*)$/s.exec(request.url ?? '/') as RegExpExecArray;
    if (LOOPBACK_NAME.test(this.host) && !LOOPBACK_NAME.test(request.headers.host ?? 'localhost')) {
      // Otherwise any web page could read the site, by pointing a name of its own at this machine.
      response.writeHead(403).end('This server answers only to localhost. See --host.\n');
    } else if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    } else if (urlPath === EVENTS_PATH) {
      this.listeners.add(response.on('close', () => this.listeners.delete(response)));
      this.sendState(response.writeHead(200, { 'Content-Type': 'text/event-stream' }));
    } else if (decodePercents(urlPath).startsWith(decodePercents(this.basePath))) {
      const depth = this.basePath.split('/').length - 1;
      this.sendPath(request, response, `/${urlPath.split('/').slice(depth).join('/')}`, query);
    } else if (this.basePath.startsWith(urlPath.replace(/\/?$/, '/'))) {
      response.writeHead(302, { Location: this.basePath + query, 'Content-Length': 0 }).end();
    } else {
      this.sendNotFound(response, urlPath);
    }
  }

  private find(urlPath: string): Served | undefined {
    return this.outDir === undefined ? undefined : findServed(this.outDir, urlPath);
  }

  /** As static hosts do, `/a/` is `a/index.html`, and `/a` is that folder or else `a.html`. */
  private resolve(urlPath: string): Served | undefined {
    if (urlPath.endsWith('/')) {
      const served = this.find(`${urlPath}index.html`) ?? this.find(urlPath);
      return served?.isFolder || served?.file.endsWith('index.html') ? served : undefined;
    }
    const served = this.find(urlPath);
    const isBareFolder = served?.isFolder && this.find(`${urlPath}/index.html`) === undefined;
    return served === undefined || isBareFolder ? (this.find(`${urlPath}.html`) ?? served) : served;
  }

  private sendPath(request: IncomingMessage, response: ServerResponse, urlPath: string, query: string): void {
    const served = this.resolve(urlPath);
    if (served === undefined) {
      this.sendNotFound(response, urlPath);
    } else if (served.isFolder && !urlPath.endsWith('/')) {
      response.writeHead(302, { Location: `./${urlPath.split('/').pop()}/${query}`, 'Content-Length': 0 }).end();
    } else if (served.isFolder) {
      this.sendPage(response, 200, plainPage(escapeHtml(urlPath), listing(served.file)));
    } else if (isHtmlPath(served.file)) {
      this.sendPage(response, 200, fs.readFileSync(served.file));
    } else {
      sendFile(request, response, served.file);
    }
  }

  private sendNotFound(response: ServerResponse, urlPath: string): void {
    const own = this.find('/404.html');
    if (urlPath === '/favicon.ico') response.writeHead(204).end();
    else if (own?.isFolder === false) this.sendPage(response, 404, fs.readFileSync(own.file));
    else this.sendPage(response, 404, plainPage('Not found', `<p>The site has no ${escapeHtml(urlPath)}</p>`));
  }

  /** The script goes after the page, where a browser still runs it, so the page need not be parsed. */
  private sendPage(response: ServerResponse, status: number, page: string | Uint8Array): void {
    const script = `<script data-build="${this.build}" data-events="${EVENTS_PATH}">${client}</script>\n`;
    const length = Buffer.byteLength(page) + Buffer.byteLength(script);
    response.writeHead(status, { 'Content-Type': HTML, 'Content-Length': length }).write(page);
    response.end(script);
  }
}

function plainPage(title: string, body: string): string {
  return `<!DOCTYPE html>\n<title>${title}</title>\n<body style="font: 1rem/1.6 system-ui; margin: 2rem">\n<h1>${title}</h1>\n${body}\n`;
}

function listing(folder: string): string {
  const items = listFolder(folder)
    .filter(({ name }) => !name.startsWith('.'))
    .map(({ name }) => `<li><a href="./${escapeHtml(encodeURIComponent(name))}">${escapeHtml(name)}</a></li>\n`);
  return `<ul>\n${items.join('')}</ul>`;
}
