import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { getApiSettings } from '../../plugin/options';
import { createApiContext } from '../../plugin/publish/pages/context';
import { createSite } from '../../plugin/publish/site';
import { loadApi } from '../support/apis';
import { findInCorpus } from '../support/corpus';
import { fillOptions } from '../support/documents';

const RAW_MARKUP =
  /\]\((https?:|[/#])\S*\)|\*\*\w[^*]*\*\*|```|^\s*(:::|#{2,} |\| ?-{3})|&lt;\/?(br|p|code|strong|ul|li) ?\/?&gt;|\{@\w/m;

const specs = ['specs', 'generators', 'vendors'].flatMap((folder) =>
  globSync('**/*.{json,yaml}', { cwd: findInCorpus(folder) }).map((file) => `${folder}/${file}`),
);

function listDescriptions(api): Set<string> {
  const descriptions = new Set<string>();
  const seen = new Set([api]);
  for (const value of seen) {
    for (const [key, member] of value instanceof Map ? value : Object.entries(value)) {
      if (/^(examples?|default|value)$/.test(key)) continue;
      if (typeof member === 'string' && /^(description|summary)$/.test(key)) descriptions.add(member);
      else if (typeof member === 'object' && member !== null) seen.add(member);
    }
  }
  return descriptions;
}

test.each(specs)('%s has short, plain titles, and no raw Markdown in its prose', async (name) => {
  const api = await loadApi(findInCorpus(name));
  const titles = api.operations.map(({ title }) => title);
  expect(
    titles.filter((title) => !title || title.length > 100 || /[`\n]|\*\*\w|\]\(|<br/.test(title)),
  ).toEqual([]);

  const site = createSite('/', fillOptions());
  const { describe } = createApiContext(site, api, getApiSettings(site.options, api.id));
  const shown = [...listDescriptions(api)].map((description) =>
    (describe(description) ?? '').replace(/<(pre|code)\b.*?<\/\1>/gs, '…').replace(/<[^>]*>/g, ''),
  );
  expect(shown.filter((text) => RAW_MARKUP.test(text))).toEqual([]);
});
