import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { chooseSeconds, json, WITH_LONGER_TIMEOUTS, type Wire } from './harness';

const EVENTS = 'text/event-stream';

// A client that waits for the end of the stream would otherwise wait for ever.
const PATIENCE = 120_000;

export function describeStreams({ language, use }: Wire): void {
  const [watch, exportAll, tail] = ['watchAccounts', 'exportAccounts', 'tailLog'].map((id) =>
    use('clients/replies', id),
  );
  const readLines = (stdout: string) =>
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));

  describe('streams', () => {
    it.concurrent.for([
      ['events', watch, EVENTS, (text: string) => `data: ${text}\n\n`],
      ['JSON Lines', exportAll, 'application/x-ndjson', (text: string) => `${text}\n`],
    ] as const)(
      'prints %s as they arrive, and outlasts the time-out',
      WITH_LONGER_TIMEOUTS,
      async ([, download, type, frame], context) => {
        const seconds = chooseSeconds(context);
        let onPrinted: (printed: boolean) => void;
        const printed = new Promise<boolean>((resolve) => (onPrinted = resolve));
        async function* serve() {
          yield frame('{"id":1,"name":"Ada"}');
          onPrinted(await Promise.race([printed, sleep(PATIENCE, false, { ref: false })]));
          await sleep(seconds * 1000 + 500);
          yield frame('{"id":2,"name":"Bo"}');
        }
        const { stdout, headers } = await download.succeed({
          replies: [{ status: 200, type, body: serve() }],
          env: { API_TIMEOUT: String(seconds) },
          onOutput: (text) => text.includes('Ada') && onPrinted(true),
        });
        expect(await printed).toBe(true);
        expect(headers.accept).toContain(type);
        expect(readLines(stdout)).toEqual([
          { id: 1, name: 'Ada' },
          { id: 2, name: 'Bo' },
        ]);
      },
    );

    it('reads events as the HTML standard frames them', async () => {
      const bytes = Buffer.from(
        [
          ': hello\r\nretry: 5\r\n\r\n',
          'event: created\r\nid: 7\r\ndata:{"id":1,\r\ndata: "name":"Zoë"}\r\n\r\n',
          'event: ping\ndata: ping\n\n',
          'data: {"id":2,"name":"a: b"}\n\n',
          'data: [DONE]\n\ndata: {"id":3,"name":"late"}\n\n',
        ].join(''),
      );
      async function* serve() {
        const middle = bytes.indexOf('ë') + 1;
        yield bytes.subarray(0, middle);
        await sleep(50);
        yield bytes.subarray(middle);
      }
      const { stdout } = await watch.succeed({ replies: [{ status: 200, type: EVENTS, body: serve() }] });
      const expected = [
        { id: 1, name: 'Zoë' },
        { id: 2, name: 'a: b' },
      ];
      // curl prints the data as it came, line breaks and all.
      expect(readLines(language === 'curl' ? stdout.replace(',\n', ',') : stdout)).toEqual(expected);
    });

    it.each(['\r', '\r\n'])(
      'reads lines that end in %j, after a byte-order mark and byte by byte',
      async (end) => {
        const lines = [
          '\uFEFFdata: {"id":1,',
          'data: "name":"Ada"}',
          '',
          'data: {"id":2,"name":"Bo"}',
          '',
          '',
        ];
        async function* serve() {
          for (const byte of Buffer.from(lines.join(end))) {
            yield Buffer.of(byte);
            await sleep(2);
          }
        }
        const { stdout } = await watch.succeed({ replies: [{ status: 200, type: EVENTS, body: serve() }] });
        expect(readLines(stdout.replace(',\n', ',')).map(({ name }) => name)).toEqual(['Ada', 'Bo']);
      },
    );

    it('prints the text of events that have no type', async () => {
      const { stdout } = await tail.succeed({
        replies: [{ status: 200, type: EVENTS, body: 'data: started\n\ndata:  "done"\n\n' }],
      });
      expect(stdout).toBe('started\n "done"\n');
    });

    it('skips blank lines, and reads a last line that has no line break', async () => {
      const body = '{"id":1,"name":"Ada"}\r\n\n\u001e{"id":2,"name":"Bo"}';
      const { stdout } = await exportAll.succeed({
        replies: [{ status: 200, type: 'application/x-ndjson', body }],
      });
      expect(readLines(stdout).map(({ name }) => name)).toEqual(['Ada', 'Bo']);
    });

    it('fails when the connection breaks', async () => {
      async function* serve() {
        yield 'data: {"id":1,"name":"Ada"}\n\n';
        await sleep(300);
        throw new Error('The recorder drops the connection.');
      }
      await watch.fail({ replies: [{ status: 200, type: EVENTS, body: serve() }] });
    });

    it('gives up on a stream that never opens', async () => {
      await watch.fail({ replies: () => new Promise(() => {}), env: { API_TIMEOUT: '1' } });
    });

    it('keeps the reason of a refusal, after a redirect', async () => {
      const replies = [{ status: 307, headers: { location: '/moved' } }, json({ title: 'Not yours' }, 403)];
      expect((await watch.fail({ replies })).stderr).toMatch(/403[^]*Not yours/);
    });

    it('does not take JSON for a stream with no events', async () => {
      await watch.fail({ replies: [json({ id: 1, name: 'Ada' })] });
    });
  });
}
