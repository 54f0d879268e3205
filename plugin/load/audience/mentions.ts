/** Cleans up the tags, links, scopes and code samples that refer to a hidden part by name, without a `$ref`. */
import { formatText, getMember, type Json, type JsonObject } from '../../json';
import { getSecuritySection, walk } from '../tree/grammar';
import { listKeys, listMembers, removeWhere, toList } from '../tree/collections';
import { findKeys, followReferences, getAt } from '../tree/pointer';
import { removeRequirements } from './security';
import { addNestedTags, getTagName } from './visibility';

interface MentionedNames {
  tags: Set<string>;
  operationIds: Set<string>;
  scopes: Set<string>;
  schemes: Set<string>;
  /** The names of parameters, headers, API keys and properties. */
  names: Set<string>;
  /** Paths and servers' URLs. */
  addresses: Set<string>;
}

export function listMentions(root: JsonObject): MentionedNames {
  const mentions: MentionedNames = {
    tags: new Set(),
    operationIds: new Set(),
    scopes: new Set(),
    schemes: new Set(),
    names: new Set(),
    addresses: new Set(listKeys(root.paths)),
  };
  const add = (set: Set<string>, values: Json[]): void =>
    values.forEach((value) => set.add(formatText(value)));
  walk(root, 'document', (object, kind) => {
    if (kind === 'parameter' || kind === 'securityScheme') add(mentions.names, toList(object.name));
    for (const server of toList(object.servers)) add(mentions.addresses, toList(getMember(server, 'url')));
    add(mentions.names, [...listKeys(object.properties), ...listKeys(object.headers)]);
    if (kind !== 'operation' && kind !== 'document') return;
    for (const [, scopes] of toList(object.security).flatMap(listMembers))
      add(mentions.scopes, toList(scopes));
    if (kind === 'document') return;
    add(mentions.tags, toList(object.tags).map(getTagName));
    add(mentions.operationIds, toList(object.operationId));
  });
  add(mentions.schemes, listKeys(getAt(root, getSecuritySection(root))));
  const parents = new Map(toList(root.tags).map((tag) => [getTagName(tag), getMember(tag, 'parent')]));
  for (const tag of mentions.tags) add(mentions.tags, toList(parents.get(tag)));
  return mentions;
}

function removeTags(root: JsonObject, isGone: (tag: string) => boolean): void {
  const gone = addNestedTags(root, toList(root.tags).map(getTagName).filter(isGone));
  const isRemoved = (tag: Json): boolean => gone.has(getTagName(tag)) || isGone(getTagName(tag));
  removeWhere(root.tags, isRemoved);
  removeWhere(root['x-tagGroups'], (group) => {
    const tags = getMember(group, 'tags');
    removeWhere(tags, isRemoved);
    return toList(tags).length === 0;
  });
}

/** Removes each mention of what was in the spec `before` and is not now. */
export function removeMentions(root: JsonObject, before: MentionedNames, hiddenTags: Set<string>): void {
  const after = listMentions(root);
  const isGone = (key: keyof MentionedNames, name: string): boolean =>
    before[key].has(name) && !after[key].has(name);
  const usesRemovedName = (text: string): boolean =>
    [text, ...text.split(/[./#{}]/)].some((name) => isGone('names', name));

  function isBrokenLink(written: Json): boolean {
    return followReferences(root, written).some((link) => {
      const reference = getMember(link, 'operationRef');
      if (typeof reference === 'string') return !findKeys(root, reference.replace(/^[^#]*/, ''));
      return isGone('operationIds', formatText(getMember(link, 'operationId') ?? ''));
    });
  }

  const goneAddresses = [...before.addresses].filter(
    (it) => ![...after.addresses].some((kept) => kept.includes(it)),
  );

  function isStaleSample(sample: Json): boolean {
    const source = formatText(getMember(sample, 'source') ?? '');
    const words = [/[\p{L}\p{N}_]+/gu, /[\p{L}\p{N}_][\p{L}\p{N}_-]*/gu].flatMap(
      (word) => source.match(word) ?? [],
    );
    return words.some((word) => isGone('names', word)) || goneAddresses.some((it) => source.includes(it));
  }

  removeRequirements(root, (scheme) => isGone('schemes', scheme));
  removeTags(root, (tag) => hiddenTags.has(tag) || isGone('tags', tag));
  walk(root, 'document', (object, kind) => {
    if (kind === 'response') removeWhere(object.links, isBrokenLink);
    if (kind === 'mediaType') removeWhere(object.encoding, (_encoding, name) => isGone('names', name));
    if (kind === 'schema') {
      // These may name a property that only a variant, a condition or a subclass declared.
      const dependents = listMembers(object.dependentRequired).map(([, names]) => names);
      for (const names of [
        object.required,
        object.dependentRequired,
        ...dependents,
        getMember(object.propertyNames, 'enum'),
      ])
        removeWhere(names, (_member, name) => isGone('names', name));
      if (Array.isArray(object.required) && object.required.length === 0) delete object.required;
      // Editors keep the order of the properties in lists such as `x-apifox-orders`.
      for (const [key, list] of Object.entries(object))
        if (/order/i.test(key) && Array.isArray(list))
          removeWhere(list, (_item, name) => isGone('names', name));
    }
    if (kind === 'operation') {
      for (const key of ['x-codeSamples', 'x-code-samples']) removeWhere(object[key], isStaleSample);
    }
    if (kind === 'link') {
      removeWhere(
        object.parameters,
        (value, name) => usesRemovedName(name) || usesRemovedName(formatText(value)),
      );
      if (typeof object.requestBody === 'string' && usesRemovedName(object.requestBody))
        delete object.requestBody;
    }
    if (kind === 'securityScheme') {
      for (const flow of [object, ...listMembers(object.flows).map(([, details]) => details)]) {
        removeWhere(getMember(flow, 'scopes'), (_description, scope) => isGone('scopes', scope));
      }
    }
  });
}
