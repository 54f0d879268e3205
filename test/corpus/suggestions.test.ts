import { expect, test } from 'vitest';
import { loadApi } from '../support/apis';
import { findInCorpus } from '../support/corpus';

test.each(['generators/identus.yaml', 'generators/flightctl.yaml'])(
  '%s: once its suggestions are pasted, each type that they list is an instance',
  async (name) => {
    const file = findInCorpus(name);
    const { suggestions } = await loadApi(file);
    expect(suggestions).not.toEqual([]);

    const api = await loadApi(file, { generics: { define: suggestions.map(({ define }) => define) } });
    for (const { define, schemas } of suggestions) {
      const instances = api.instances.filter(({ id }) => api.definitions.get(id)!.name === define.name);
      expect(instances.map(({ origin }) => origin?.schemaName).sort()).toEqual(schemas);
    }
    expect(api.suggestions).toEqual([]);
  },
);
