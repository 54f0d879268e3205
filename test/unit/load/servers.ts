import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';

/** Answers with what `answer` returns: JSON, or a status. */
export async function serve(
  answer: (request: IncomingMessage, response: ServerResponse) => object | number | void,
) {
  const requests: IncomingMessage[] = [];
  const server = createServer((request, response) => {
    requests.push(request);
    const reply = answer(request, response);
    if (typeof reply === 'number') response.writeHead(reply).end();
    else if (reply) response.end(JSON.stringify(reply));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    server,
    host,
    origin: `http://${host}`,
    requests,
    listKeys: () => requests.map(({ headers }) => headers['x-api-key']),
  };
}

export const redirect = (response: ServerResponse, location: string) =>
  void response.writeHead(302, { location }).end();
