import { isJsonObject } from '../../json';
import type { Document, ExternalDocs, Info, Server, ServerVariable, Tag } from '../document';
import {
  dropUndefined,
  getNode,
  listEntries,
  listItems,
  pickTexts,
  readText,
  readTexts,
  toText,
  type SpecNode,
} from './node';

export function readExternalDocs(owner: SpecNode): ExternalDocs | undefined {
  const node = getNode(owner, 'externalDocs');
  const url = readText(node, 'url');
  return url ? { url, ...pickTexts(node, 'description') } : undefined;
}

function readLogo(node: SpecNode): Info['logo'] {
  const url = readText(node, 'url') ?? toText(node.value);
  return url ? { url, ...pickTexts(node, 'altText', 'href') } : undefined;
}

export function readInfo(root: SpecNode, fallbackTitle: string): Info {
  const info = getNode(root, 'info');
  const contact = pickTexts(getNode(info, 'contact'), 'name', 'url', 'email');
  const license = getNode(info, 'license');
  const licenseName = readText(license, 'name') ?? readText(license, 'identifier') ?? toText(license.value);
  return dropUndefined({
    title: readText(info, 'title')?.trim() || fallbackTitle,
    version: readText(info, 'version') ?? '',
    ...pickTexts(info, 'summary', 'description', 'termsOfService'),
    logo: readLogo(getNode(info, 'x-logo')),
    contact: Object.keys(contact).length > 0 ? contact : undefined,
    license: licenseName ? { name: licenseName, ...pickTexts(license, 'url', 'identifier') } : undefined,
    externalDocs: readExternalDocs(root),
  });
}

function readVariable([name, node]: [string, SpecNode]): ServerVariable {
  const values = readTexts(node, 'enum');
  const fallback = readTexts(node, 'default')[0] ?? values[0] ?? `{${name}}`;
  return { name, default: fallback, values, ...pickTexts(node, 'description') };
}

export function readServer(node: SpecNode): Server | undefined {
  const written = (isJsonObject(node.value) ? readText(node, 'url') : toText(node.value))?.trim();
  if (!written) return undefined;
  const variables = listEntries(node, 'variables').map(readVariable);
  const url = written.replace(
    /\{([^{}]+)\}/g,
    (placeholder, name: string) => variables.find((it) => it.name === name)?.default ?? placeholder,
  );
  return dropUndefined({
    url: url.replace(/\/+$/, ''),
    ...pickTexts(node, 'name', 'description'),
    ...(variables.length > 0 && { template: written.replace(/\/+$/, ''), variables }),
  });
}

export function readServers(owner: SpecNode): Server[] {
  return listItems(owner, 'servers').flatMap((node) => readServer(node) ?? []);
}

export function readTags(root: SpecNode): Tag[] {
  const tags = new Map<string, Tag>();
  for (const node of listItems(root, 'tags')) {
    const name = readText(node, 'name') ?? toText(node.value);
    if (!name) continue;
    const tag = dropUndefined({
      name,
      title: readText(node, 'summary') ?? readText(node, 'x-displayName'),
      ...pickTexts(node, 'description', 'parent', 'kind'),
      externalDocs: readExternalDocs(node),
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

export function readTagGroups(root: SpecNode): Document['tagGroups'] {
  return listItems(root, 'x-tagGroups').flatMap((node) => {
    const name = readText(node, 'name');
    return name ? [{ name, tags: readTexts(node, 'tags') }] : [];
  });
}
