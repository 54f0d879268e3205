import type { Catalog } from '../catalog';
import type { GeneratedDialect } from '../generated-names';

const NAME = /^Paginated(.+)List$/;

/** Django REST framework's paginators share these fields. With a custom paginator, the operation ids identify the framework. */
function looksLikeDrf({ document, listFields }: Catalog): boolean {
  const hasStockPage = [...document.schemas].some(
    ([key, schema]) =>
      NAME.test(key) && ['next', 'previous', 'results'].every((it) => listFields(schema).has(it)),
  );
  const hasAction = (action: string): boolean =>
    document.operations.some(({ operationId }) => operationId?.endsWith(action));
  return hasStockPage || (hasAction('_list') && hasAction('_retrieve'));
}

/** drf-spectacular puts the argument in the middle: `PaginatedUserList`. */
export const drf: GeneratedDialect = {
  generator: 'drf-spectacular',
  appliesTo: looksLikeDrf,
  findName: (key) => NAME.exec(key)?.[0],
  splitName: (text) => (NAME.test(text) ? [['PaginatedList', text.replace(NAME, '$1')]] : []),
  splitArguments: () => [],
};
