import path from 'node:path';
import type { Change } from '../changes';
import type { Position } from '../diagnostics';
import type { Schema, Spec } from '../load/document';
import type { Api } from '../model/api';

function findProperty(schema: Schema, name: string): Schema | undefined {
  return schema.properties?.get(name) ?? schema.allOf?.map((part) => findProperty(part, name)).find(Boolean);
}

function findPointer({ targets, operations: [first] }: Change, { document }: Spec, api: Api): string {
  const found = targets.flatMap(({ definition, field }) => {
    const key =
      api.definitions.get(definition)?.schemaName ??
      api.instances.find(({ id }) => id === definition)?.origin?.schemaName;
    const schema = key === undefined ? undefined : document.schemas.get(key);
    return schema ? { schema, property: field === undefined ? undefined : findProperty(schema, field) } : [];
  });
  const operation = [...document.operations, ...document.webhooks].find(
    ({ method, path }) => method === first?.method && path === first.path,
  );
  return (
    (found.find(({ property }) => property)?.property ?? found[0]?.schema ?? operation)?.pointer ?? '#/paths'
  );
}

/** Where a change stands in the new spec. For what was removed, that is the schema or the list that held it. */
export function locateChange(change: Change, spec: Spec, api: Api, siteDir: string): Position {
  const position = spec.locate(findPointer(change, spec, api));
  // GitHub looks for an annotation's file from the repository's root.
  const root = process.env.GITHUB_WORKSPACE ?? process.cwd();
  return {
    ...position,
    file: path.relative(root, path.resolve(siteDir, position.file)).replaceAll(path.sep, '/'),
  };
}
