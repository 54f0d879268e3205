/** The types and builders for the table of members. A member is a field of an OpenAPI object. */

export type ObjectName =
  | 'document'
  | 'info'
  | 'contact'
  | 'license'
  | 'server'
  | 'serverVariable'
  | 'components'
  | 'paths'
  | 'pathItem'
  | 'operation'
  | 'externalDocs'
  | 'parameter'
  | 'header'
  | 'requestBody'
  | 'mediaType'
  | 'encoding'
  | 'responses'
  | 'response'
  | 'callback'
  | 'example'
  | 'link'
  | 'tag'
  | 'reference'
  | 'schema'
  | 'discriminator'
  | 'xml'
  | 'securityScheme'
  | 'oauthFlows'
  | 'oauthFlow'
  | 'tagGroup'
  | 'codeSample';

/** A `size` is a whole number from 0 up. `any` is a user's value, in which no key has a meaning. */
type Primitive = 'text' | 'flag' | 'number' | 'size' | 'any';

/** What a member may hold. */
export type ValueRule =
  | Primitive
  | ObjectName
  | { list: ValueRule }
  | { map: ValueRule }
  | { either: ValueRule[] }
  /** One of these words. Swagger 2.0 alone also has those under `swagger`. */
  | { words: string[]; swagger?: string[] };

export interface Member {
  holds: ValueRule;
  /**
   * `shown`: a reader finds it on a page and in the page's Markdown twin.
   * `used`: it decides what a page, an example or client code says, but is not printed itself.
   */
  treatment: 'shown' | 'used' | 'ignored';
  /** What it is used for, or why it is ignored. */
  reason?: string;
  /** Set if only Swagger 2.0, or only OpenAPI 3, has the member. Without it, the member is read in every version. */
  only?: 'swagger' | 'openapi';
  /** The object cannot be read without it. */
  essential?: boolean;
  /** `draft`: only JSON Schema before 2020-12, or OpenAPI before 3.1, has it. `generator`: no standard has it. */
  origin?: 'draft' | 'generator';
}

export type Members = Record<string, Member>;

export interface ObjectRule {
  /** What a message calls it: "an operation". */
  label: string;
  members: Members;
  /** The type of the values under keys that the author chooses: paths, statuses, a callback's URLs. */
  entries?: ObjectName;
}

export const list = (item: ValueRule): ValueRule => ({ list: item });
export const map = (value: ValueRule): ValueRule => ({ map: value });
export const either = (...rules: ValueRule[]): ValueRule => ({ either: rules });

export const shown = (holds: ValueRule): Member => ({ holds, treatment: 'shown' });
export const used = (holds: ValueRule, reason: string): Member => ({ holds, treatment: 'used', reason });
export const ignored = (holds: ValueRule, reason: string): Member => ({
  holds,
  treatment: 'ignored',
  reason,
});
export const essential = (member: Member): Member => ({ ...member, essential: true });

/** The same entry for several members. */
export function allAs(names: string[], member: Member): Members {
  return Object.fromEntries(names.map((name) => [name, member]));
}

export function withProperties(properties: Pick<Member, 'only' | 'origin'>, members: Members): Members {
  return Object.fromEntries(
    Object.entries(members).map(([name, member]) => [name, { ...member, ...properties }]),
  );
}

/** Fields of a generator's own classes that end up in its output. */
export function internalTo(generator: string, names: string[]): Members {
  return withProperties(
    { origin: 'generator' },
    allAs(names, ignored('any', `${generator} writes it for its own use`)),
  );
}
