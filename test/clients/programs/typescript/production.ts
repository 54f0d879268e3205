// Uses the client as a team would. `wire/production.ts` chooses a task by the first argument, and plays the server.
import { createReadStream, openAsBlob } from 'node:fs';
import path from 'node:path';
import { ApiProblemError, ProductionClient, type RawResponse } from 'production-client';

const baseUrl = process.env.API_BASE_URL;
const [task = '', argument = ''] = process.argv.slice(2);
const client = new ProductionClient({ baseUrl, timeout: 600 });
const oauth = {
  clientId: 'my id',
  clientSecret: 's:e/cret',
  scopes: ['read', 'write'],
  parameters: { audience: 'orders' },
};

const tasks: Record<string, () => Promise<unknown>> = {
  async settings() {
    let count = 0;
    const own = new ProductionClient({
      baseUrl,
      token: () => `t${++count}`,
      headers: { 'X-Team': 'a', 'X-Trace': 'client' },
      fetch: (url, init) => {
        const headers = new Headers(init?.headers);
        headers.set('X-Intercepted', 'yes');
        return fetch(url, { ...init, headers });
      },
    });
    const onResponse = (raw: RawResponse) =>
      console.log([raw.status, raw.headers.get('X-Request-Id'), raw.text()].join('\n'));
    await own.getOrder({ id: 1 }, { headers: { 'x-trace': 'call' }, onResponse });
    await own.getOrder({ id: 1 });
  },
  timeout: () => client.getOrder({ id: 1 }, { timeout: 1 }),
  cancel: () => client.getOrder({ id: 1 }, { signal: AbortSignal.timeout(1000) }),
  'no-retries': () => new ProductionClient({ baseUrl, retries: 0 }).getOrder({ id: 1 }),
  async oauth() {
    const own = new ProductionClient({ baseUrl, oauth, headers: { 'X-Team': 'a' } });
    for (let count = 0; count < 2; count++) await own.getOrder({ id: 1 });
  },
  'oauth-at-once'() {
    const own = new ProductionClient({ baseUrl, oauth });
    return Promise.all([1, 2, 3, 4].map((id) => own.getOrder({ id })));
  },
  'file-name': () => client.getFile({ name: argument }),
  async download() {
    for await (const chunk of await client.getFileStream({ name: 'a.bin' })) process.stdout.write(chunk);
  },
  async upload() {
    await client.uploadFile({ file: new File([await openAsBlob(argument)], path.basename(argument)) });
  },
  'upload-stream': () => client.putFile({ name: 'a.bin', body: createReadStream(argument) }),
  async 'round-trip'() {
    for (let count = 0; count < Number(argument); count++) {
      const { data } = await client.getOrder({ id: 1 });
      await client.saveOrder({ id: 1, body: data! });
    }
  },
  async problem() {
    try {
      await client.getOrder({ id: 1 });
    } catch (error) {
      if (!(error instanceof ApiProblemError)) throw error;
      const { status, code, title, type, instance, headers, body } = error;
      console.log([status, code, title, type, instance, headers.get('X-Request-Id'), body].join('\n'));
    }
  },
};

tasks[task]!().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
