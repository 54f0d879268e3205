import { readFileSync, readdirSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readSpec } from '../../support/documents';
import { AUDIENCE, markedSpecFiles } from './marked-specs';
import { findPublished, publish } from './published';
import { createSite, report } from './site';

const CASES = 'test/fixtures/cases/audiences';
const readCase = (name: string) => readFileSync(`${CASES}/${name}`, 'utf8');

describe('nothing marked is published', () => {
  it.each(['subclass-and-values.yaml', 'member-called-value.yaml'])('from %s', async (name) => {
    const site = createSite({ [name]: readCase(name) });
    const loaded = await site.loadAll();
    expect(findPublished(publish(loaded.specs[0]), /LEAK/i)).toEqual([]);
    expect([loaded.withheldFiles, report(loaded)]).toEqual([[site.resolve(name)], '']);
  });

  it('from a shared file, though no spec uses the marked schema', async () => {
    const names = readdirSync(`${CASES}/shared-file`);
    const site = createSite(Object.fromEntries(names.map((name) => [name, readCase(`shared-file/${name}`)])));
    const { specs, withheldFiles } = await site.loadAll();
    expect(findPublished(publish(specs[0]), /LEAK/i)).toEqual([]);
    expect(withheldFiles).toEqual(names.map(site.resolve));
  });

  it('and an operation whose scheme is hidden still asks for credentials', () => {
    const spec = readSpec(readCase('subclass-and-values.yaml'));
    const published = publish(spec);
    expect(published.get('api/spec/get-keys.md')).toContain('private-credentials');
    expect(spec.document.securitySchemes.map(({ name }) => name)).toEqual(['partner']);
    expect(readSpec(spec.printDownload().text).diagnostics).toEqual([]);
  });

  it.each(['2.0', '3.0.3', '3.1.0', '3.2.0'])(
    'from random specs of version %s, and all else is',
    async (version) => {
      const options = { audience: AUDIENCE };
      const listKept = (text: string) => [...new Set(text.match(/Keep\d+x/g))].sort();
      const property = fc.asyncProperty(
        markedSpecFiles(version),
        markedSpecFiles(version),
        async (files, olderFiles) => {
          const site = createSite(files, options);
          const { specs, withheldFiles } = await site.loadAll();
          const { text } = specs[0].printDownload();
          const [older] = (await createSite(olderFiles, options).loadAll()).specs;
          const published = publish(specs[0], options, older);
          expect([...published.keys()]).toEqual(
            expect.arrayContaining(['api/search.json', 'api/api/changelog.md', 'api/api/changelog.xml']),
          );
          expect(findPublished(published, /zq-?_?\d/i)).toEqual([]);
          expect(listKept(text)).toEqual(listKept(JSON.stringify(files)));
          expect(readSpec(text).diagnostics.filter(({ severity }) => severity !== 'hint')).toEqual([]);
          expect(withheldFiles.toSorted()).toEqual(Object.keys(files).map(site.resolve).sort());
        },
      );
      await fc.assert(property, {
        seed: 20261224,
        numRuns: Number(process.env.PROPERTY_RUNS ?? 8),
        endOnFailure: true,
      });
    },
  );
});
