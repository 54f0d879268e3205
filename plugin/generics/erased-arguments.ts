/** `@Schema(name)` on a generic class gives all its instances one schema, with the payload of just one of them. */
import type { Finding } from '../diagnostics';
import type { Operation, Schema } from '../load/document';
import { splitWords } from '../words';
import { type Catalog, isUntyped, unwrap, unwrapItems } from './catalog';
import { groupBy } from '../group-by';
import { getShortName } from './names';
import {
  findPayloadProperty,
  hasStatusFields,
  hasWrapperFields,
  isNamedLikeWrapper,
  isOnlyNamedLikeWrapper,
  isPayloadProperty,
} from './vocabulary';

// Operations on one other subject may well return the same type.
const MIN_UNRELATED_SUBJECTS = 2;

/** An operation's tag, or else the first word of its path that is no prefix or version. */
function findSubject({ tags, path }: Operation): string {
  return tags[0] ?? path.split('/').find((segment) => !/^(?:api|rest|v\d.*|\{.*|)$/.test(segment)) ?? '';
}

/** Whether the text has a word of the type's name, in the singular or the plural. */
function mentions(text: string, typeName: string): boolean {
  return splitWords(typeName)
    .filter((word) => word.length > 2 && !/^(?:dto|response|result|data)$/i.test(word))
    .some((word) => text.toLowerCase().includes(word.toLowerCase().replace(/y$/, '')));
}

function checkEnvelope(key: string, schema: Schema, operations: Operation[], catalog: Catalog): Finding[] {
  const name = getShortName(key, schema);
  const fields = catalog.listFields(schema);
  const property = findPayloadProperty(fields) ?? '';
  const field = fields.get(property);
  if (!field || !isPayloadProperty(property) || !hasWrapperFields(fields)) return [];

  const payload = unwrapItems(field);
  const target = catalog.findTarget(payload);
  if (isUntyped(target ?? payload) || (target ?? payload).oneOf || (target ?? payload).anyOf) return [];
  const payloadName = target && payload.ref ? getShortName(payload.ref, target) : payload.types?.[0];
  // `KilnReply` was written for its payload. `Reply` and `AcmeReply` were not.
  const isGeneral =
    isOnlyNamedLikeWrapper(name) ||
    (target &&
      hasStatusFields(fields) &&
      isNamedLikeWrapper(name, fields) &&
      !mentions(name, payloadName ?? ''));
  if (!payloadName || !isGeneral) return [];

  // Any operation may answer a change with an id or a flag.
  const unrelated = operations.filter(({ method, tags, path, operationId }) =>
    target ? !mentions([...tags, path, operationId].join(), payloadName) : method === 'GET',
  );
  const subjects = new Set(unrelated.map(findSubject));
  if (subjects.size < MIN_UNRELATED_SUBJECTS || !unrelated.some(({ method }) => method === 'GET')) return [];
  const [{ method, path }] = unrelated as [Operation];
  return [
    {
      severity: 'hint',
      message: `${operations.length} operations return "${name}" with "${payloadName}" in "${property}", even ${method} ${path}. If ${name} is a generic class, the spec has lost its argument.`,
      remedy: `Remove the fixed schema name from the class, such as @Schema(name = "${name}"), so that each instance gets a schema of its own.`,
      pointer: schema.pointer,
    },
  ];
}

/** `needsNoHint` is true for instances, and for the schemas that the user has excluded. */
export function findErasedArguments(needsNoHint: (schema: Schema) => boolean, catalog: Catalog): Finding[] {
  const uses = catalog.document.operations.flatMap((operation) => {
    const contents = operation.responses.flatMap(({ status, content }) =>
      status.startsWith('2') ? content : [],
    );
    const keys = new Set(contents.flatMap(({ schema }) => (schema && unwrap(schema).ref) ?? []));
    return [...keys].map((key) => ({ key, operation }));
  });
  return [...groupBy(uses, ({ key }) => key)].flatMap(([key, group]) => {
    const schema = catalog.document.schemas.get(key);
    const operations = group.map(({ operation }) => operation);
    return schema && !needsNoHint(schema) ? checkEnvelope(key, schema, operations, catalog) : [];
  });
}
