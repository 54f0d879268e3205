import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';

export interface Received {
  method: string;
  url: URL;
  headers: IncomingHttpHeaders;
  body: string;
  /** The reply has ended, or the browser has hung up. */
  isClosed?: boolean;
}

export type Answer = {
  status?: number;
  type?: string;
  headers?: object;
  body?: string | Buffer;
  open?: boolean;
};

const servers: Server[] = [];
const logs: Received[][] = [];

export async function listen(listener: RequestListener) {
  const server = createServer(listener);
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { server, origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}

/** A service that notes what it receives, preflights aside. */
export async function startService(answer: (request: Received) => Answer, { cors = true } = {}) {
  const received: Received[] = [];
  logs.push(received);
  const { origin } = await listen(async (request, response) => {
    const { method = '', headers } = request;
    if (cors) {
      response.setHeader('access-control-allow-origin', '*');
      response.setHeader('access-control-allow-methods', '*');
      response.setHeader('access-control-allow-headers', headers['access-control-request-headers'] ?? '');
      response.setHeader('access-control-expose-headers', 'content-disposition');
    }
    if (method === 'OPTIONS' || request.url === '/favicon.ico') return void response.end();
    const body = Buffer.concat(await request.toArray()).toString();
    received.push({ method, headers, body, url: new URL(request.url!, origin) });
    const noted = received.at(-1)!;
    response.on('close', () => (noted.isClosed = true));
    const reply = answer(noted);
    response.writeHead(reply.status ?? 200, {
      'content-type': reply.type ?? 'application/json',
      ...reply.headers,
    });
    response[reply.open ? 'write' : 'end'](reply.body ?? '{}');
  });
  return { origin, received };
}

export function clearLogs(): void {
  logs.forEach((log) => log.splice(0));
}

export function stopServices(): void {
  for (const server of servers) server.close().closeAllConnections();
}
