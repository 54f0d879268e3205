/** An operation whose only security scheme is hidden must not look as if it needed no credentials. */
import { getMember, isJsonObject, type JsonObject } from '../../json';
import { claimName } from '../../words';
import { listMembers, removeWhere, toList } from '../tree/collections';
import type { Document } from '../document';
import { getSecuritySection, walk } from '../tree/grammar';
import { getAt } from '../tree/pointer';

/** OpenAPI cannot ask for credentials without saying how they are sent, so the download has this stand-in. */
const PLACEHOLDER = {
  type: 'apiKey',
  in: 'header',
  name: 'Authorization',
  description:
    "A placeholder. The real scheme is not published: ask the API's owner for credentials and how to send them.",
};

export function removeRequirements(root: JsonObject, isGone: (scheme: string) => boolean): void {
  const schemes = getAt(root, getSecuritySection(root));
  if (!isJsonObject(schemes)) return;
  const name = claimName(new Set(Object.keys(schemes)), 'private-credentials');
  walk(root, 'document', (object, kind) => {
    if ((kind !== 'operation' && kind !== 'document') || toList(object.security).length === 0) return;
    const alternatives = [...toList(object.security)];
    removeWhere(alternatives, (requirement) => listMembers(requirement).some(([scheme]) => isGone(scheme)));
    object.security = alternatives.length > 0 ? alternatives : [{ [name]: [] }];
    if (alternatives.length === 0) schemes[name] = { ...PLACEHOLDER };
  });
}

/** Pages name the requirement. Nothing may describe or send the stand-in, which no server accepts. */
export function dropPlaceholderScheme(document: Document, root: JsonObject): void {
  const schemes = getAt(root, getSecuritySection(root));
  document.securitySchemes = document.securitySchemes.filter(
    ({ name }) => getMember(getMember(schemes, name), 'description') !== PLACEHOLDER.description,
  );
}
