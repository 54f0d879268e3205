/** An earlier release showed some instances as flat types. Links to their pages must keep working. */
import type { Api } from '../../model/api';
import type { AliasDefinition } from '../../model/types';
import { referTo } from '../../model/graph';
import { claimName, toSlug } from '../../words';
import type { TypePage } from '../page-data';
import type { ApiContext } from './context';
import { buildTypePage } from './type';

/** Returns each such type as an alias of its instance. The alias's id is the slug of the former page. */
export function listFormerTypes({ definitions, instances }: Api): AliasDefinition[] {
  const all = [...definitions.values()];
  const taken = new Set(all.flatMap(({ id, formerId }) => [id, formerId ?? id]));
  const withOwnFields = new Map(all.flatMap((it) => (it.instance ? [[it.instance.type, it]] : [])));
  return instances
    .flatMap((type) =>
      type.origin?.formerName ? { type, key: type.origin.schemaName!, name: type.origin.formerName } : [],
    )
    .sort((left, right) => (left.key < right.key ? -1 : 1))
    .map(({ type, name }) => {
      const own = withOwnFields.get(type);
      const id = claimName(taken, toSlug(name) || 'type');
      return { kind: 'alias', id, name, anonymous: false, parameters: [], type: own ? referTo(own) : type };
    });
}

export function buildFormerTypePage(context: ApiContext, alias: AliasDefinition): TypePage {
  const definitions = new Map(context.api.definitions).set(alias.id, alias);
  const api = { ...context.api, definitions };
  return buildTypePage({ ...context, api }, alias, { operations: [], definitions: [] });
}
