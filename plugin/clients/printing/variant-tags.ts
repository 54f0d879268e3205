import { formatText } from '../../json';
import { getFields, resolveAlias } from '../../model/graph';
import type { Definitions, UnionDefinition } from '../../model/types';

/** The discriminator, or else a field whose enum values tell the variants apart, with the values of each. */
export function findTags(
  { discriminator, variants }: Pick<UnionDefinition, 'discriminator' | 'variants'>,
  definitions: Definitions,
): { key: string; tags: string[][] } | undefined {
  if (discriminator !== undefined) return { key: discriminator, tags: variants.map(({ values }) => values) };
  const fields = variants.map(({ type }) => getFields(type, definitions));
  return fields[0]
    ?.map(({ name: key }) => ({
      key,
      tags: fields.map((own) => {
        const type = resolveAlias(own.find(({ name }) => name === key)?.type ?? { kind: 'any' }, definitions);
        return type.kind === 'scalar' ? (type.values ?? []).map(({ value }) => formatText(value)) : [];
      }),
    }))
    .find(
      ({ tags }) => tags.every((own) => own.length > 0) && new Set(tags.flat()).size === tags.flat().length,
    );
}
