import type { Changes } from '../../changes';
import type { Api } from '../../model/api';
import type { ApiContext } from '../pages/context';

/** The compared model has a definition for each instance of a generic, so a generic's fields are keyed by its name. */
function getFieldKey({ definitions }: Api, id: string, field: string): string {
  const definition = definitions.get(id);
  return `${definition?.parameters.length ? definition.name : id} ${field}`;
}

/** Tells a version's pages which of its operations and fields differ from the version before. */
export function createChangeLookups(
  { changes, operations }: Changes,
  compared: Api,
  shown: Api,
): Pick<ApiContext, 'getOperationChange' | 'getFieldChange'> {
  const added = new Set(operations.added.map(({ slug }) => slug));
  const removed = new Set(operations.removed);
  const changed = new Set(
    changes.flatMap((change) => change.operations.flatMap((it) => (removed.has(it) ? [] : it.slug))),
  );
  const fields = new Map<string, 'new' | 'changed'>();
  for (const { definition, field, isNew } of changes.flatMap(({ targets }) => targets)) {
    if (field !== undefined) fields.set(getFieldKey(compared, definition, field), isNew ? 'new' : 'changed');
  }
  return {
    getOperationChange: ({ kind, slug }) =>
      kind === 'callback' ? undefined : added.has(slug) ? 'new' : changed.has(slug) ? 'changed' : undefined,
    getFieldChange: (definition, field) => fields.get(getFieldKey(shown, definition, field)),
  };
}
