import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync, truncateSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatJson } from '../../../plugin/json';
import { Refusal } from '../../../plugin/load/limits';
import { parseYaml } from '../../../plugin/load/parse/yaml';
import { readDocument, readSpec } from '../../support/documents';
import { createSite, report } from './site';

const HEAD = 'openapi: 3.1.0\n';
const withSchemas = (schemas: string) => `${HEAD}components:\n  schemas:\n${schemas.replace(/^/gm, '    ')}`;

describe('encodings', () => {
  const text = `${HEAD}info:\n  title: Café €\n`;
  it.each([
    ['UTF-8 with a mark and CRLF', Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16LE', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ])('reads %s', async (_name, bytes) => {
    const loaded = await createSite({ 'a.yaml': bytes }).loadAll();
    expect(loaded.specs[0].document.info.title).toBe('Café €');
    expect(report(loaded)).toBe('');
  });
});

describe('YAML and JSON', () => {
  it.each([
    withSchemas('Id: { example: 9007199254740993123, description: ": 1234567890123456789" }'),
    '{"openapi":"3.1.0","components":{"schemas":{"Id":{"example":9007199254740993123,"description":": 1234567890123456789"}}}}',
  ])('keep a 19-digit integer whole, in the download too', (text) => {
    const spec = readSpec(text);
    expect(spec.document.schemas.get('Id')).toMatchObject({
      examples: [9007199254740993123n],
      description: ': 1234567890123456789',
    });
    expect(spec.printDownload().text).toMatch(/example"?: 9007199254740993123\b/);
  });

  it.each([
    `${HEAD}x-a: { version: 1.1 }\ninfo: { version: 1.10 }`,
    '{"openapi":"3.0.0","info":{"version":1.10}}',
  ])('keep a numeric version as written', (text) => expect(readDocument(text).info.version).toBe('1.10'));

  it('leave as text what YAML 1.1 would convert', () => {
    const spec = readSpec(withSchemas('A: { enum: [NO, on, 2024-01-02, 12:30, 01234, 1_000] }'));
    expect(spec.document.schemas.get('A').enum.map(({ value }) => value)).toEqual([
      'NO',
      'on',
      '2024-01-02',
      '12:30',
      '01234',
      '1_000',
    ]);
    expect(spec.printDownload().text).toContain("'NO'");
  });

  it('apply merge keys, thousands of aliases and foreign tags', () => {
    const uses = Array.from({ length: 6000 }, (_, index) => `S${index}: { <<: *base, title: Own }`);
    const { schemas } = readDocument(
      withSchemas(`A: &base !!java.Schema { type: string, title: !x Base }\n${uses.join('\n')}`),
    );
    expect(schemas.get('A').title).toBe('Base');
    expect(schemas.get('S5999')).toMatchObject({ types: ['string'], title: 'Own' });
  });

  it('turn an alias that contains itself into a reference', () => {
    const { schemas } = readDocument(withSchemas('Node: &node\n  properties:\n    next: *node'));
    expect(schemas.get('Node').properties.get('next').ref).toBe('Node');
  });

  it('use the last of a duplicate key, and warn where the values differ', () => {
    const spec = readSpec(`${HEAD}info:\n  title: A\n  title: B\n  version: v1\n  version: v1`);
    expect(spec.document.info.title).toBe('B');
    expect(spec.diagnostics).toMatchObject([{ line: 4, message: expect.stringContaining('"title"') }]);
  });

  it('take JSON with comments and trailing commas', () => {
    const text = '// Exported\n{"openapi": "3.1.0", /* a */ "info": {"title": "http://a",},}';
    expect(readDocument(text).info.title).toBe('http://a');
  });
});

describe('a syntax error names its cause', () => {
  it.each([
    ['a pasted code fence', `\`\`\`yaml\n${HEAD}\`\`\`\n`, 'Markdown code fence'],
    ['a no-break space', 'openapi:\u00A03.1.0\ninfo:\n  title: A\n', 'Line 1 has a no-break space'],
    [
      'Shift JIS',
      Buffer.from('{"openapi":"3.1.0","info":{"title":"\x95\\x"}}', 'latin1'),
      'Save it as UTF-8',
    ],
    ['a slip', `${HEAD}info:\n  title: A\u00A0B\n version: 1`, 'Check the indentation'],
  ])('for %s', async (_name, content, remedy) => {
    expect(report(await createSite({ 'a.yaml': content }).loadAll())).toContain(remedy);
  });
});

describe('limits, with the heap capped at 512 MB', () => {
  /** For each text, its number of schemas or its refusal. One process reads them all, since starting it takes longest. */
  function loadCapped(contents: string[]) {
    const site = createSite(Object.fromEntries(contents.map((content, index) => [`${index}.yaml`, content])));
    const script = `(async () => {
      for (const file of process.argv.slice(1)) {
        const result = await require('./test/support/documents.ts').loadSpecFile(file).then(
          (spec) => spec.document.schemas.size, (error) => error.message);
        console.log(JSON.stringify(result));
      }
    })()`;
    const flags = ['--max-old-space-size=512', '--import=tsx', '--input-type=commonjs', '-e', script];
    const files = contents.map((_, index) => site.resolve(`${index}.yaml`));
    const output = execFileSync(process.execPath, [...flags, ...files], { encoding: 'utf8' });
    return output
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  }
  const repeat = (count: number, line: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => line(index)).join('\n');

  it('refuses what multiplies or nests without end, and loads 50 MB', () => {
    const [aliases, longText, references, deepYaml, deepJson, large] = loadCapped([
      `${HEAD}a0: &a0 [x]\n${repeat(30, (i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}, *a${i}]`)}`,
      `${HEAD}a: &a ${'x'.repeat(1e6)}\nb: [${'*a,'.repeat(1000)}]`,
      `${HEAD}info: { $ref: '#/a30' }\na0: [x]\n${repeat(30, (i) => `a${i + 1}: [{ $ref: '#/a${i}' }, { $ref: '#/a${i}' }]`)}`,
      `${HEAD}a: ${'['.repeat(1e6)}`,
      `{"a":${'['.repeat(2e7)}`,
      withSchemas(repeat(10_500, (index) => `S${index}: { description: ${'word '.repeat(1000)} }`)),
    ]);
    expect(aliases).toContain('expand past');
    expect(longText).toContain('expand past');
    expect(references).toContain('expand past');
    expect(deepYaml).toContain('deeper than');
    expect(deepJson).toContain('deeper than');
    expect(large).toBe(10_500);
  });

  it('refuses a file over 128 MB', async () => {
    const site = createSite({ 'a.yaml': HEAD });
    truncateSync(site.resolve('a.yaml'), 129 * 1024 * 1024);
    expect(report(await site.loadAll())).toContain('limit of 128 MB');
  });
});

describe('mutated input', () => {
  const folder = 'test/fixtures/cases';
  const texts = readdirSync(folder)
    .filter((name) => name.endsWith('.yaml'))
    .map((name) => readFileSync(`${folder}/${name}`, 'utf8'));
  const settings = { seed: 20261221, numRuns: Number(process.env.PROPERTY_RUNS ?? 200) };

  // The loader reports any exception, so this goes below it to see that each is a deliberate refusal.
  function expectSpecOrRefusal(text: string) {
    try {
      const spec = readSpec(text, { audience: { roles: ['A'] } });
      expect(spec.printDownload().text).not.toBe('');
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  }

  it('gives a spec or a refusal when the text is damaged', () => {
    const insert = fc.constantFrom(
      '',
      '\n',
      '\t',
      ': ',
      '*a',
      '&a ',
      '{',
      ']',
      '"',
      '%',
      '\0',
      '!!int ',
      '---\n',
      '<<: ',
      '? ',
    );
    fc.assert(
      fc.property(fc.constantFrom(...texts), fc.nat(), fc.nat(40), insert, (text, at, length, inserted) =>
        expectSpecOrRefusal(
          text.slice(0, at % text.length) + inserted + text.slice((at % text.length) + length),
        ),
      ),
      settings,
    );
  });

  it('gives a spec or a refusal when values have the wrong type', () => {
    const listSlots = (value) =>
      typeof value === 'object' && value
        ? Object.keys(value).flatMap((key) => [[value, key], ...listSlots(value[key])])
        : [];
    const oddity = fc.constantFrom(
      'null',
      '1',
      'true',
      '""',
      '[]',
      '[null]',
      '[[{}]]',
      '{}',
      '{toString: 1}',
      '{$ref: "#"}',
      '{$ref: "#/paths"}',
      '{$ref: "%"}',
      '{$ref: {toString: 1}, x-internal: true}',
      '{x-internal: true}',
      '{x-roles: B}',
    );
    fc.assert(
      fc.property(
        fc.constantFrom(...texts),
        fc.array(fc.tuple(fc.nat(), oddity), { minLength: 1 }),
        (text, changes) => {
          const [root] = parseYaml(text);
          for (const [at, value] of changes) {
            const slots = listSlots(root);
            const [owner, key] = slots[at % slots.length];
            owner[key] = parseYaml(value)[0] ?? null;
          }
          expectSpecOrRefusal(formatJson(root));
        },
      ),
      settings,
    );
  });
});
