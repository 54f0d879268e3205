import { readFileSync, readdirSync, statSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readSpec } from '../../support/documents';
import { markedSites } from './marked-sites';
import { findPublished, publish, publishSite } from './published';

const CASES = 'test/fixtures/cases';

/** A file, or all the files of a folder, by their names in the folder of the specs. */
function readCase(name: string): Record<string, string> {
  const isFile = (file: string) => statSync(`${CASES}/${file}`).isFile();
  const read = (file: string) => readFileSync(`${CASES}/${file}`, 'utf8');
  if (isFile(name)) return { [name.replace(/.*\//, '')]: read(name) };
  const files = readdirSync(`${CASES}/${name}`, { recursive: true, encoding: 'utf8' });
  return Object.fromEntries(
    files.filter((it) => isFile(`${name}/${it}`)).map((it) => [it, read(`${name}/${it}`)]),
  );
}

describe('nothing hidden is published', () => {
  it.each(readdirSync(`${CASES}/leaks`))('from %s, as its header says', async (name) => {
    const files = readCase(`leaks/${name}`);
    const [, promise, text] = /^# (nowhere|refuses): (.*)/m.exec(Object.values(files).join('\n'));
    const { published, errors } = await publishSite(files);
    if (promise === 'refuses') expect(errors).toContain(text);
    else expect([findPublished(published, new RegExp(text, 'i')), errors]).toEqual([[], '']);
  });

  it.each(['subclass-and-values.yaml', 'member-called-value.yaml', 'shared-file'])(
    'from %s',
    async (name) => {
      const { published, content } = await publishSite(readCase(`audiences/${name}`));
      expect([findPublished(published, /LEAK/i), content.specs.length, content.diagnostics]).toEqual([
        [],
        1,
        [],
      ]);
    },
  );

  it('and an operation whose scheme is hidden still asks for credentials', () => {
    const spec = readSpec(Object.values(readCase('audiences/subclass-and-values.yaml'))[0]);
    const published = publish(spec);
    expect(published.get('api/spec/get-keys.md')).toContain('private-credentials');
    expect(spec.document.securitySchemes.map(({ name }) => name)).toEqual(['partner']);
    expect(readSpec(spec.printDownload().text).diagnostics).toEqual([]);
  });

  it.each(['2.0', '3.0.3', '3.1.0', '3.2.0'])(
    'from random sites of version %s, and all else is',
    async (version) => {
      const property = fc.asyncProperty(markedSites(version), async ({ files, options, kept }) => {
        const { published, content, errors } = await publishSite(files, options);
        expect(errors).toBe('');
        expect([...published.keys()]).toEqual(
          expect.arrayContaining(['api/search.json', 'api/api/changelog.md', 'api/api/changelog.xml']),
        );
        expect(findPublished(published, /zq-?_?\d/i)).toEqual([]);
        expect(content.specs).toHaveLength(2);
        for (const spec of content.specs) {
          const { text } = spec.printDownload();
          expect([...new Set(text.match(/Keep\d+x/g))].sort()).toEqual(kept);
          expect(text).not.toContain('x-hidden');
          expect(readSpec(text).diagnostics.filter(({ severity }) => severity !== 'hint')).toEqual([]);
        }
      });
      await fc.assert(property, {
        seed: Number(process.env.PROPERTY_SEED ?? 20261224),
        numRuns: Number(process.env.PROPERTY_RUNS ?? 4),
        endOnFailure: true,
      });
    },
  );
});
