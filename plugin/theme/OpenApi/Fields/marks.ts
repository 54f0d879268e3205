import { translate } from '@docusaurus/Translate';
import type { Field, Value } from 'docusaurus-plugin-openapi-generics/page-data';

/** Stripe titles each inline object with a name such as `automatic_tax_param`, which is not worth a line. */
export function isIdentifier(title: string): boolean {
  return /^[a-z\d]+(_[a-z\d]+)+$/.test(title);
}

/** The small notes after a value's type, such as "nullable · read-only". */
export function listMarks(value: Value & Partial<Field>): string {
  const keys = value.pattern
    ? translate({ id: 'openapiGenerics.mark.pattern', message: 'keys that match this pattern' })
    : value.additional && translate({ id: 'openapiGenerics.mark.additional', message: 'any other key' });
  return [
    value.title && isIdentifier(value.title) && value.title,
    keys,
    value.decoded && translate({ id: 'openapiGenerics.mark.decoded', message: 'what the string holds' }),
    value.nullable && translate({ id: 'openapiGenerics.mark.nullable', message: 'nullable' }),
    value.readOnly && translate({ id: 'openapiGenerics.mark.readOnly', message: 'read-only' }),
    value.writeOnly && translate({ id: 'openapiGenerics.mark.writeOnly', message: 'write-only' }),
    value.encoding,
  ]
    .filter(Boolean)
    .join(' · ');
}
