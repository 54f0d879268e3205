import { beforeAll, describe } from 'vitest';
import { testPages } from './bare-site/pages';
import { testSearchAndEmbeds } from './bare-site/search';
import { startBareSite, type BareSite } from './bare-site/site';

const bare = {} as BareSite;

beforeAll(async () => {
  Object.assign(bare, await startBareSite());
  return () => bare.host.stop().then(bare.site.remove);
});

describe('pages', () => testPages(bare));
describe('search and embeds', () => testSearchAndEmbeds(bare));
