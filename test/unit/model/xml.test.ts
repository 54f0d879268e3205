import { expect, test } from 'vitest';
import { readApi } from '../../support/apis';
import { ref } from '../../support/small-specs';

const text = { type: 'string' };

function write(schema, example, openapi = '3.1.0') {
  const responses = {
    200: { description: 'OK', content: { 'application/xml': { schema: ref('Zoo'), example } } },
  };
  const { operations } = readApi({
    openapi,
    info: { title: 'Test', version: '1' },
    paths: { '/zoo': { get: { responses } } },
    components: { schemas: { Zoo: schema, Cat: { properties: { name: text }, xml: { name: 'cat' } } } },
  });
  return String(operations[0].responses[0].bodies[0].examples[0].value).replace(/\n */g, '');
}

// The cases of "XML Arrays" in OpenAPI 3.1.
test.each([
  [{}, {}, '<animals>a</animals><animals>b</animals>'],
  [{}, { name: 'animal' }, '<animal>a</animal><animal>b</animal>'],
  [{ name: 'aliens' }, {}, '<animals>a</animals><animals>b</animals>'],
  [{ wrapped: true }, {}, '<animals><animals>a</animals><animals>b</animals></animals>'],
  [{ wrapped: true }, { name: 'animal' }, '<animals><animal>a</animal><animal>b</animal></animals>'],
  [{ wrapped: true, name: 'aliens' }, {}, '<aliens><aliens>a</aliens><aliens>b</aliens></aliens>'],
])('a list with %j and items with %j', (xml, itemXml, expected) => {
  const animals = { type: 'array', xml, items: { ...text, xml: itemXml } };
  expect(write({ properties: { animals } }, { animals: ['a', 'b'] })).toBe(`<Zoo>${expected}</Zoo>`);
});

test('a namespace is declared once, and an attribute is escaped', () => {
  const xml = { prefix: 'z', namespace: 'urn:zoo' };
  const schema = { xml, properties: { id: { ...text, xml: { attribute: true } }, city: { ...text, xml } } };
  expect(write(schema, { id: '"<', city: 'A & B' })).toBe(
    '<z:Zoo xmlns:z="urn:zoo" id="&quot;&lt;"><z:city>A &amp; B</z:city></z:Zoo>',
  );
});

test('a list at the root has one root element', () => {
  expect(write({ type: 'array', items: ref('Cat') }, [{ name: 'a' }, { name: 'b' }])).toBe(
    '<Zoo><cat><name>a</name></cat><cat><name>b</name></cat></Zoo>',
  );
});

test("3.2's node types give text, CDATA and no element", () => {
  const properties = {
    lang: { ...text, xml: { nodeType: 'attribute' } },
    words: { ...text, xml: { nodeType: 'text' } },
    inner: { xml: { nodeType: 'none' }, properties: { raw: { ...text, xml: { nodeType: 'cdata' } } } },
  };
  expect(write({ properties }, { lang: 'en', words: 'Hi', inner: { raw: '<b>' } }, '3.2.0')).toBe(
    '<Zoo lang="en">Hi<![CDATA[<b>]]></Zoo>',
  );
});

test("an author's own document is sent as it is", () => {
  expect(write({ properties: { city: text } }, '<zoo city="A"/>')).toBe('<zoo city="A"/>');
});
