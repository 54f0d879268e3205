import { execFileSync } from 'node:child_process';
import { existsSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { CHOSEN_LANGUAGES } from '../languages';
import { createFolder } from '../projects';
import { createWire, json } from '../wire/harness';

const [string, long] = [{ type: 'string' }, { type: 'integer', format: 'int64' }];
const object = (properties: object) => ({ type: 'object', properties });
const content = (schema: object, example?: object) => ({
  content: { 'application/json': { schema, example } },
});
const reply = (properties: object) => ({
  200: {
    description: '',
    ...content(object({ items: { type: 'array', items: object({ id: long }) }, ...properties })),
  },
});

const SPEC = {
  openapi: '3.1.0',
  info: { title: 'Kites', version: '1' },
  paths: {
    '/kites': {
      get: {
        operationId: 'byNumber',
        parameters: [{ name: 'page', in: 'query', schema: long }],
        responses: reply({ page: long, totalPages: long, total: long }),
      },
      post: {
        operationId: 'byCursor',
        requestBody: content(object({ name: string, paging: object({ cursor: long, limit: long }) }), {
          name: "$1 'a'",
        }),
        responses: reply({ nextCursor: long }),
      },
    },
  },
};

/** A PATH with all that a script needs but jq. */
function hideJq(): Record<string, string> {
  const folder = createFolder();
  const tools = execFileSync('bash', ['-c', 'type -P bash curl mktemp rm cat'], { encoding: 'utf8' });
  for (const tool of tools.trim().split('\n')) symlinkSync(tool, path.join(folder, path.basename(tool)));
  return { PATH: folder };
}

describe.runIf(CHOSEN_LANGUAGES.includes('curl'))('the curl script', () => {
  const { use } = createWire('curl', {});
  const listOrders = use('clients/production', 'listOrders');
  const [byNumber, byCursor] = ['byNumber', 'byCursor'].map((id) => use(SPEC, id));
  const args = ['--all'];

  it('runs without jq, and says what it then cannot see', async () => {
    const { stdout, stderr } = await listOrders.succeed({ env: hideJq(), replies: [json({ code: 200 })] });
    expect([stdout, stderr]).toEqual(['{"code":200}\n', expect.stringContaining('Without jq')]);
  });

  it('sends nothing for --all without jq', async () => {
    expect(await listOrders.fail({ env: hideJq(), args })).toMatchObject({
      requests: [],
      stderr: '--all needs jq.\n',
    });
  });

  it('puts a long cursor into a nested object of the body, with every digit', async () => {
    const replies = [json('{"items":[{"id":1}],"nextCursor":9007199254740993123}'), json({ items: [] })];
    const { requests } = await byCursor.succeed({ args, replies });
    expect(requests.map(({ body }) => JSON.parse(body).name)).toEqual(["$1 'a'", "$1 'a'"]);
    expect(requests[1].body).toMatch(/"paging": \{"cursor": 9007199254740993123\b/);
  });

  it('tells apart pages that differ only in the last digit of a long id', async () => {
    const replies = [1, 2].map((page) =>
      json(`{"items":[{"id":900719925474099312${page}}],"page":${page},"totalPages":2}`),
    );
    expect((await byNumber.succeed({ args, replies })).stdout).toBe(
      replies.map(({ body }) => `${body}\n`).join(''),
    );
  });

  it('takes no text from the server for a command', async () => {
    const file = path.join(createFolder(), 'made');
    const text = `a[$(touch ${file})]`;
    const pages = [[{ id: 1 }], []].map((items) =>
      json({ items, page: text, totalPages: text, total: text }),
    );
    await byNumber.succeed({ args, replies: pages });
    expect(existsSync(file)).toBe(false);
  });
});
