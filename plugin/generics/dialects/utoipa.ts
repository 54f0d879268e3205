import type { Schema } from '../../load/document';
import { isCopyOf } from '../arguments';
import { type Catalog, isInlineStructure, unwrap, unwrapItems } from '../catalog';
import type { GeneratedDialect } from '../generated-names';
import { findPayloadProperty, isOnlyNamedLikeWrapper } from '../vocabulary';
import { separated } from './separated';

const NAME = /^([A-Z][A-Za-z0-9]*)_(?:\w+_)?([A-Za-z0-9]+)$/;

/** utoipa writes Rust's unsigned integers with a format and a minimum of 0. */
function isUnsigned({ format, constraints }: Schema): boolean {
  return constraints?.minimum === 0 && /^int(?:32|64)$/.test(format ?? '');
}

/** The signs of utoipa: an inline copy of an argument or, if the spec does not list the argument, an inline payload. */
function looksLikeUtoipa(catalog: Catalog): boolean {
  const schemas = [...catalog.document.schemas];
  const hasUnsigned = schemas.some(([, { properties }]) =>
    [...(properties?.values() ?? [])].some(isUnsigned),
  );
  return schemas.some(([key, schema]) => {
    const [, name, argument] = NAME.exec(key) ?? [];
    if (!name || !argument) return false;
    const fields = catalog.listFields(schema);
    if ([...fields.values()].some((field) => isCopyOf(argument, unwrap(field).items ?? field, catalog)))
      return true;
    const payload = fields.get(findPayloadProperty(fields) ?? '');
    return hasUnsigned && isOnlyNamedLikeWrapper(name) && payload && isInlineStructure(unwrapItems(payload));
  });
}

/** utoipa 5 writes `Page_User`, and copies the schema of `User` into it. */
export const utoipa: GeneratedDialect = {
  ...separated,
  appliesTo: looksLikeUtoipa,
  findName: (key) => (NAME.test(key) ? key : undefined),
  copiesArguments: true,
};
