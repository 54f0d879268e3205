import type { Exchange, Field, TypeLabel, TypePage, Value } from '../page-data';
import { listRows } from '../rows';
import { summarize } from '../text/descriptions';
import type { SearchPart } from './data';

/** By path, so that a field which several bodies repeat is listed where it comes first. */
type FieldsByPath = Map<string, SearchPart>;

function isInline(type: TypeLabel): boolean {
  return (
    type.every((piece) => typeof piece === 'string') || type.some((piece) => String(piece).includes(' | '))
  );
}

function holdsInline(type: TypeLabel): boolean {
  return type.some((piece) => typeof piece === 'string' && /\b(object|oneOf|anyOf)\b/.test(piece));
}

function addField(found: FieldsByPath, field: Field, parent: string): void {
  const path = `${parent}${field.name}`;
  if (!field.additional && !found.has(path)) {
    const text = summarize(field.description);
    found.set(path, text ? [path, field.anchor, text] : [path, field.anchor]);
  }
  addInlineRows(found, field, `${path}.`);
}

function addRows(found: FieldsByPath, value: Value, parent: string): void {
  for (const row of listRows(value)) {
    if ('name' in row) addField(found, row, parent);
    else addInlineRows(found, row, parent);
  }
}

/** A named type's fields are found on its own page. An inline type has none, even as the argument in `Page<object>`. */
function addInlineRows(found: FieldsByPath, value: Value, parent: string): void {
  if (isInline(value.type)) addRows(found, value, parent);
  else if (holdsInline(value.type)) {
    const holders = value.fields?.filter(({ type }) => holdsInline(type)) ?? [];
    for (const field of holders) addInlineRows(found, field, `${parent}${field.name}.`);
  }
}

export function listExchangeFields(exchanges: Exchange[]): SearchPart[] {
  const found: FieldsByPath = new Map();
  for (const { parameters, requestBody, responses } of exchanges) {
    const bodies = [...(requestBody?.bodies ?? []), ...responses.flatMap((response) => response.bodies)];
    for (const field of parameters.flatMap(({ fields }) => fields)) addField(found, field, '');
    for (const section of bodies.flatMap(({ sections }) => sections)) addInlineRows(found, section, '');
    for (const header of responses.flatMap(({ headers }) => headers)) addField(found, header, '');
  }
  return [...found.values()];
}

export function listTypeFields({ value }: TypePage, href: string): SearchPart[] {
  const found: FieldsByPath = new Map();
  const [head] = value.type;
  // An alias's page shows the rows of the type that it stands for.
  const isOwn = typeof head === 'object' && 'href' in head && head.href === href;
  (isOwn ? addRows : addInlineRows)(found, value, '');
  return [...found.values()];
}
