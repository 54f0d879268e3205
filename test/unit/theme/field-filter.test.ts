import { expect, test } from 'vitest';
import { bundleGroup } from '../../../plugin/publish/bundles';
import { listRows } from '../../../plugin/publish/rows';
import { createSite } from '../../../plugin/publish/site';
import { findInLinkedTypes } from '../../../plugin/theme/OpenApi/schema/RowGroup/linked';
import { filterRows } from '../../../plugin/theme/OpenApi/schema/RowGroup/rows';
import { publishSpec } from '../../support/apis';
import { ref, specReturning } from '../../support/small-specs';
import { fillOptions } from '../../support/documents';

const text = { type: 'string' };
const object = (properties) => ({ type: 'object', properties });
// A type with these is too large to be shown in place.
const many = Object.fromEntries(Array.from({ length: 170 }, (_, index) => [`x${index}`, text]));

const { routes, navigation } = publishSpec(
  specReturning(ref('Order'), {
    Order: object({
      'page[size]': text,
      shipTo: object({ city: text }),
      billTo: object({ city: text }),
      pay: { oneOf: [ref('Card'), ref('Bank')] },
      input: { type: 'array', items: ref('Item') },
    }),
    Card: object({ pan: text }),
    Bank: object({ iban: text }),
    Item: { ...object(many), oneOf: [ref('Message'), object({ callId: text })] },
    Message: object({ ...many, role: text, author: ref('Author') }),
    Author: object({ ...many, nickname: text, last: ref('Message'), home: object({ city: text }) }),
  }),
  { languages: [] },
);
const { files } = bundleGroup(createSite('/', fillOptions()), { path: '/api/spec', navigation, routes }, '1');
const outlines = JSON.parse(files.find(({ path }) => path.endsWith('/types.json')).print());
const [section] = routes.find(({ path }) => path.endsWith('/read')).buildPage().responses[0]
  .bodies[0].sections;

function filter(query: string) {
  const result = filterRows(listRows(section), query, { ...section, path: 'data.content[]' });
  const own = [...result.outcomes].filter(([, outcome]) => outcome === 'shown');
  return [
    ...own.map(([anchor]) => anchor.replace('response-200-', '')),
    ...findInLinkedTypes(result, outlines).map(
      ({ path, href }) => `${path} ${href.replace('/api/spec/types/', '')}`,
    ),
  ];
}

test.each([
  ['shipTo.city', ['shipTo-city']],
  ['ship.ci', ['shipTo-city']],
  ['data.content[0].bill_to.city', ['billTo-city']],
  ['/data/content/0/billTo/city', ['billTo-city']],
  ['Order.shipTo.city', ['shipTo-city']],
  ['page[size]', ['page_size_']],
  ['pay.iban', ['pay-Bank-iban']],
  ['pay.Card.pan', ['pay-Card-pan']],
  ['shipTo.iban', []],
  ['role', ['input.role message#field-role']],
  ['input[].role', ['input.role message#field-role']],
  ['Message.role', ['input.role message#field-role']],
  ['callId', [expect.stringMatching(/^input\.callId item#field-.*callId$/)]],
  ['nickname', ['input.author.nickname author#field-nickname']],
  ['last.author.nickname', ['input.author.last.author.nickname author#field-nickname']],
  ['city', ['shipTo-city', 'billTo-city', 'input.author.home.city author#field-home-city']],
  ['input.nickname', []],
])('the filter %j finds %j', (query, found) => {
  expect(filter(query)).toEqual(found);
});
