import { isJsonObject } from '../../json';
import type { Document, ExternalDocs, Info, Server, Tag } from '../document';
import { dropUndefined, getNode, listItems, readText, readTexts, toText, type Node } from './node';

export function readExternalDocs(owner: Node): ExternalDocs | undefined {
  const node = getNode(owner, 'externalDocs');
  const url = readText(node, 'url');
  return url ? dropUndefined({ url, description: readText(node, 'description') }) : undefined;
}

export function readInfo(root: Node, fallbackTitle: string): Info {
  const info = getNode(root, 'info');
  const person = getNode(info, 'contact');
  const contact = dropUndefined({
    name: readText(person, 'name'),
    url: readText(person, 'url'),
    email: readText(person, 'email'),
  });
  const license = getNode(info, 'license');
  const licenseName = readText(license, 'name') ?? readText(license, 'identifier') ?? toText(license.value);
  return dropUndefined({
    title: readText(info, 'title')?.trim() || fallbackTitle,
    version: readText(info, 'version') ?? '',
    description: readText(info, 'description') ?? readText(info, 'summary'),
    contact: Object.keys(contact).length > 0 ? contact : undefined,
    license: licenseName ? dropUndefined({ name: licenseName, url: readText(license, 'url') }) : undefined,
    externalDocs: readExternalDocs(root),
  });
}

export function readServers(owner: Node): Server[] {
  return listItems(getNode(owner, 'servers')).flatMap((node) => {
    const template = isJsonObject(node.value) ? readText(node, 'url') : toText(node.value);
    if (!template) return [];
    const url = template.trim().replace(/\{([^{}]+)\}/g, (written, name: string) => {
      const variable = getNode(getNode(node, 'variables'), name);
      return readTexts(variable, 'default')[0] ?? readTexts(variable, 'enum')[0] ?? written;
    });
    return [dropUndefined({ url: url.replace(/\/+$/, ''), description: readText(node, 'description') })];
  });
}

export function readTags(root: Node): Tag[] {
  const tags = new Map<string, Tag>();
  for (const node of listItems(getNode(root, 'tags'))) {
    const name = readText(node, 'name') ?? toText(node.value);
    if (!name) continue;
    const tag = dropUndefined({
      name,
      title: readText(node, 'summary') ?? readText(node, 'x-displayName'),
      description: readText(node, 'description'),
      parent: readText(node, 'parent'),
    });
    tags.set(name, { ...tag, ...tags.get(name) });
  }
  for (const tag of tags.values()) {
    const ancestors = new Set<string>();
    for (let name = tag.parent; name && !ancestors.has(name); name = tags.get(name)?.parent)
      ancestors.add(name);
    if (ancestors.has(tag.name)) delete tag.parent;
  }
  return [...tags.values()];
}

export function readTagGroups(root: Node): Document['tagGroups'] {
  return listItems(getNode(root, 'x-tagGroups')).flatMap((node) => {
    const name = readText(node, 'name');
    return name ? [{ name, tags: readTexts(node, 'tags') }] : [];
  });
}
