/**
 * A part that an overlay removed is still named in `required`, in examples, in discriminators and by `$ref`s. So it is
 * put back with a mark, and the filter then cleans up after it as it does for any hidden part.
 */
import { formatText, getMember, isJsonObject, type Json, type JsonObject } from '../../json';
import { getWantedName } from '../references';
import type { FormerSpec } from '../references/join';
import { ensureObject, listMembers, setMember, toList } from '../tree/collections';
import { getSchemaSection, getSecuritySection, walk } from '../tree/grammar';
import { followReferences, getAt, getTarget } from '../tree/pointer';
import { hide } from './marks';
import { walkTogether, type WrittenPart, type Entry } from './together';
import { removeValues } from './variants';
import { listRawOperations } from './visibility';

function listBrokenReferences(root: JsonObject): JsonObject[] {
  const broken: JsonObject[] = [];
  walk(root, 'document', (object) => {
    if (typeof object.$ref === 'string' && getTarget(root, object) === undefined) broken.push(object);
  });
  return broken;
}

function restoreInSchema(root: JsonObject, { objects }: WrittenPart, lost: Entry[]): void {
  const schema = objects[0] && followReferences(root, objects[0]).at(-1);
  if (!isJsonObject(schema)) return;
  const select = (wanted: RegExp): Entry[] => lost.filter(({ member }) => wanted.test(member));
  const variants: Json[] = [];
  for (const { member, value } of select(/^(one|any)Of$/)) {
    const variant = hide(structuredClone(value));
    // If no variant is left, the rest of the schema stands by itself, and must not be hidden with them.
    if (schema[member]) schema[member] = [...toList(schema[member]), variant];
    else variants.push(variant);
  }

  const values = select(/^enum$/);
  const declaration = values.length > 0 ? objects.find((object) => Array.isArray(object.enum)) : undefined;
  const gone = declaration ? values.map(({ value }) => value) : [];
  if (declaration) removeValues(declaration, gone.map(formatText), toList(values[0]!.owner));

  const names = select(/^properties$/).map(({ key, value }) => [key, structuredClone(value)] as const);
  if (names.length + gone.length + variants.length === 0) return;
  // A name that a parent or a child still declares stays. The type `null` keeps this part from hiding the whole schema.
  const part = { type: 'null', properties: Object.fromEntries(names), enum: gone, anyOf: variants };
  schema.allOf = [...toList(schema.allOf), hide(part)];
}

export function restoreAsHidden(root: JsonObject, former: FormerSpec): void {
  const wereBroken = new Set<Json | undefined>(listBrokenReferences(former.root).map(({ $ref }) => $ref));
  const broken = listBrokenReferences(root).filter(({ $ref }) => !wereBroken.has($ref));
  const edits: (() => void)[] = [];
  walkTogether([former.root, former.root, root], ([, , own], lost) => {
    if (lost.length === 0) return;
    if (own.shape === 'schema') edits.push(() => restoreInSchema(root, own, lost));
    // Its address and parameters would be all that is left of the path.
    if (own.shape === 'pathItem' && lost.some(({ shape }) => shape === 'operation'))
      if (own.objects.flatMap(listRawOperations).length === 0) edits.push(() => own.objects.forEach(hide));
  });
  for (const edit of edits) edit();

  const wanted = new Set(broken.map(({ $ref }) => getWantedName(String($ref))));
  for (const section of [getSchemaSection(root), getSecuritySection(root)]) {
    for (const [name, component] of listMembers(getAt(former.root, section))) {
      // `joinSpec` copies a schema only if it is used, so a copy that is gone need not have been removed.
      const wasRemoved = !former.copies.has(name) || wanted.has(name);
      if (wasRemoved && getMember(getAt(root, section), name) === undefined)
        setMember(section.reduce(ensureObject, root), name, hide(structuredClone(component)));
    }
  }
  broken.forEach(hide);
}
