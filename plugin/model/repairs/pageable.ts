import type { Parameter, Schema } from '../../load/document';
import type { Repair } from './types';

const GETTERS = /^(offset|pageNumber|pageSize|paged|unpaged|sort(\.(sorted|unsorted|empty))?)$/;

const isPageable = (names: string[]): boolean =>
  ['pageNumber', 'pageSize', 'paged'].every((it) => names.includes(it));

function listRealParameters({ pointer }: Parameter): Parameter[] {
  const define = (name: string, description: string, schema: Omit<Schema, 'pointer'>): Parameter => ({
    pointer,
    name,
    in: 'query',
    description,
    required: false,
    deprecated: false,
    style: 'form',
    explode: true,
    allowReserved: false,
    schema: { pointer, ...schema },
    examples: [],
  });
  return [
    define('page', 'The number of the page, from 0.', { types: ['integer'], format: 'int32', default: 0 }),
    define('size', 'How many items a page has.', { types: ['integer'], format: 'int32' }),
    define('sort', 'A property, and perhaps `,asc` or `,desc`.', {
      types: ['array'],
      items: { pointer, types: ['string'] },
    }),
  ];
}

/** Springfox and early springdoc describe Spring's `Pageable` by its getters, whose names the server ignores. */
export const repairPageable: Repair = ({ parameters }, { catalog }) => {
  const query = parameters.filter((it) => it.in === 'query');
  const wrong = isPageable(query.map(({ name }) => name))
    ? query.filter(({ name }) => GETTERS.test(name))
    : query.filter(({ schema }) => isPageable([...catalog.listFields(schema).keys()]));
  if (!wrong[0]) return undefined;
  const kept = parameters.filter((it) => !wrong.includes(it));
  const added = listRealParameters(wrong[0]).filter(({ name }) => !kept.some((it) => it.name === name));
  return {
    changed: { parameters: [...kept, ...added] },
    message: "Spring's Pageable is described by its getters, and is read as page, size and sort.",
    remedy: 'With springdoc, annotate the parameter with @ParameterObject.',
  };
};
