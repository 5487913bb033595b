import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import type { CoreApi } from '../../app/api/contract.ts';
import { WEB_ROUTES } from '../../app/api/host.ts';
import { formatBytes, LIMITS } from '../../app/api/limits.ts';
import { type EventSource, serveApi } from '../../app/api/transport.ts';
import { readBundleFile, securityHeaders } from '../interface.ts';
import { TemporaryFiles } from './files.ts';
import { Guard } from './guard.ts';
import { socketTransport } from './socket.ts';

const LOOPBACK = '127.0.0.1';

export interface WebServer {
  /** With the token. */
  url: string;
  close(): Promise<void>;
}

/** Serves the built interface in `folder`, and the core to it. Port 0 is any free one. */
export async function startServer(
  core: { api: CoreApi; events: EventSource },
  { folder, port }: { folder: string; port: number },
): Promise<WebServer> {
  const guard = new Guard();
  const files = new TemporaryFiles();
  const sockets = new WebSocketServer({ noServer: true, maxPayload: LIMITS.messageBytes });

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = urlOf(request);
    if (!url || !guard.isLocal(request)) return reply(response, 403, 'Espalier answers only its own page.');
    response.setHeaders(new Map(Object.entries(securityHeaders(`'self' ws://${request.headers.host}`))));
    // The page's scripts, styles and fonts are asked for without the token. They hold nothing of the user's.
    if (!url.pathname.startsWith('/assets/') && !guard.hasToken(url))
      return reply(response, 403, 'Open the whole address that Espalier printed when it started, with its token.');

    const isFiles = url.pathname === WEB_ROUTES.files;
    if (isFiles && request.method === 'POST') return receive(request, response);
    if (request.method !== 'GET' && request.method !== 'HEAD') return reply(response, 405, 'Method not allowed.');
    const query = url.searchParams;
    if (isFiles && (await files.download(query.get('id') ?? '', query.get('name') || 'export', response))) return;
    const file = await readBundleFile(folder, url.pathname);
    return file ? reply(response, 200, file.body, file.type) : reply(response, 404, 'Not found.');
  }

  async function receive(request: IncomingMessage, response: ServerResponse): Promise<void> {
    // Node reads no further than the stated length, so without one there would be no limit.
    if (request.headers['transfer-encoding']) return reply(response, 411, 'An upload must state its length.');
    if (Number(request.headers['content-length']) > LIMITS.fileBytes)
      return reply(response, 413, `It is larger than ${formatBytes(LIMITS.fileBytes)}.`);
    reply(response, 200, JSON.stringify(await files.upload(request)), 'application/json');
  }

  const server = createServer((request, response) =>
    respond(request, response).catch((error: Error) =>
      response.headersSent ? response.destroy() : reply(response, 500, error.message),
    ),
  );
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    const url = urlOf(request);
    if (url?.pathname === WEB_ROUTES.api && guard.isLocal(request) && guard.hasToken(url))
      sockets.handleUpgrade(request, socket, head, (line) => serveApi(socketTransport(line), core.api, core.events));
    else socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => socket.destroy());
  });
  await once(server.listen(port, LOOPBACK), 'listening').catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'EADDRINUSE' ? 'is in use' : `cannot be used (${error.code})`;
    throw new Error(`Port ${port} ${cause}. Choose another with --port, or leave that out to get a free one.`);
  });

  const removeFiles = (): void => files.removeAll();
  process.once('exit', removeFiles);
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/?token=${guard.token}`,
    async close() {
      const closed = once(server.close(), 'close');
      for (const socket of sockets.clients) socket.terminate();
      server.closeAllConnections();
      await closed;
      process.off('exit', removeFiles);
      removeFiles();
    },
  };
}

function urlOf(request: IncomingMessage): URL | null {
  return URL.parse(request.url ?? '', `http://${LOOPBACK}`);
}

function reply(response: ServerResponse, status: number, body: string | Buffer, type = 'text/plain'): void {
  response.writeHead(status, { 'Content-Type': type }).end(body);
}
