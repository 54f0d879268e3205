import type { Body, Operation } from '../../model/api';
import { findItemType } from '../../model/stream-items';
import { findFraming } from '../../model/wire/transport';
import type { Definitions } from '../../model/types';
import { readMediaType } from './media-types';
import type { Stream } from '../plan';

/** `preferred` is the body that the call's result comes from. */
export function planStream(
  { method, responses }: Operation,
  preferred: Body | undefined,
  definitions: Definitions,
): Stream | undefined {
  const bodies = responses.flatMap((response) => (response.outcome === 'success' ? response.bodies : []));
  const body = [...(preferred ? [preferred] : []), ...bodies].find(findFraming);
  if (!body || method === 'HEAD') return undefined;
  const framing = findFraming(body)!;
  return {
    framing,
    itemType: findItemType(body, framing, definitions),
    accept: `${readMediaType(body.mediaType) ?? '*/*'}, application/problem+json`,
    isMain: body === preferred,
  };
}
