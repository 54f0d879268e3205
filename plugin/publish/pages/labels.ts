import type { Operation } from '../../model/api';
import { formatType, listOrigins, spellType } from '../../model/type-expression';
import type { Type } from '../../model/types';
import type { OperationSummary, Signature, TypeLabel } from '../page-data';
import { listBadges } from './badges';
import type { ApiContext } from './context';

export function labelType({ api, getHref }: ApiContext, type: Type): TypeLabel {
  const label: TypeLabel = [];
  for (const piece of spellType(type, api.definitions)) {
    const last = label.at(-1);
    if (typeof piece !== 'string')
      label.push('id' in piece ? { text: piece.text, href: getHref('types', piece.id) } : piece);
    else if (typeof last === 'string') label[label.length - 1] = last + piece;
    else label.push(piece);
  }
  return label;
}

export function buildSignature(context: ApiContext, type: Type): Signature {
  const [origin] = listOrigins(type);
  return {
    type: labelType(context, type),
    source: origin?.source,
    schemaName: type.kind === 'named' ? type.origin?.schemaName : undefined,
  };
}

/** Each type that a success may have, by its name. The first is that of the preferred body. */
export function listSuccessTypes({ api }: ApiContext, { responses }: Operation): Map<string, Type> {
  const bodies = responses.flatMap(({ outcome, bodies }) => (outcome === 'success' ? bodies : []));
  const types = new Map<string, Type>();
  for (const { type } of bodies) {
    const name = formatType(type, api.definitions);
    if (!types.has(name)) types.set(name, type);
  }
  return types;
}

export function summarizeOperation(context: ApiContext, operation: Operation): OperationSummary {
  const { title, method, path, slug, deprecated } = operation;
  const labels = [...listSuccessTypes(context, operation).values()].map((type) => labelType(context, type));
  return {
    title,
    href: context.getHref(slug),
    method,
    path,
    deprecated: deprecated || undefined,
    badges: listBadges(context, operation),
    returns: labels.length > 0 ? labels.reduce((all, label) => [...all, ' | ', ...label]) : undefined,
  };
}
