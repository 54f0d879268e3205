/** Writes a value as XML, by the rules of OpenAPI's XML Object. */
import { formatText, isJsonObject, type Json } from '../../json';
import type { Xml } from '../../load/document';
import { ANY, getFields, getItemType, listVariants, resolveAlias } from '../graph';
import type { Definitions, Type } from '../types';

type XmlNode = { xml: Xml; name: string } & (
  { kind: 'element'; children: XmlNode[] } | { kind: 'attribute' | 'text' | 'cdata'; text: string }
);

const NIL: XmlNode = {
  kind: 'attribute',
  name: 'nil',
  text: 'true',
  xml: { prefix: 'xsi', namespace: 'http://www.w3.org/2001/XMLSchema-instance' },
};

function escapeText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

function escapeAttribute(text: string): string {
  return escapeText(text).replaceAll('"', '&quot;').replaceAll('\n', '&#10;');
}

function getXml(type: Type, definitions: Definitions): Xml {
  const resolved = resolveAlias(type, definitions);
  return { ...(resolved.kind === 'named' && definitions.get(resolved.id)!.xml), ...resolved.xml };
}

/** `impliedName` is the property's, which holds unless the schema names the node. */
function toNodes(value: Json, declared: Type, impliedName: string, definitions: Definitions): XmlNode[] {
  const type = resolveAlias(declared, definitions);
  const xml = getXml(type, definitions);
  const { name = impliedName, nodeType = Array.isArray(value) ? 'none' : 'element' } = xml;
  if (nodeType === 'attribute' || nodeType === 'text' || nodeType === 'cdata') {
    const text = [value].flat().map(formatText).join(' ');
    return value === null ? [] : [{ kind: nodeType, xml, name, text }];
  }

  let children: XmlNode[];
  if (Array.isArray(value)) {
    // The name of a list that is not wrapped has no effect.
    const itemName = nodeType === 'element' ? name : impliedName;
    children = value.flatMap((item, index) =>
      toNodes(item, getItemType(type, index) ?? ANY, itemName, definitions),
    );
  } else if (isJsonObject(value)) {
    const fields = listVariants([type], definitions).flatMap((it) => getFields(it, definitions));
    children = Object.entries(value).flatMap(([key, member]) => {
      const memberType = type.kind === 'map' ? type.value : fields.find((field) => field.name === key)?.type;
      return toNodes(member, memberType ?? ANY, key, definitions);
    });
  } else {
    children = [value === null ? NIL : { kind: 'text', xml: {}, name, text: formatText(value) }];
  }
  return nodeType === 'none' ? children : [{ kind: 'element', xml, name, children }];
}

function qualify({ name, xml: { prefix } }: XmlNode): string {
  const local = name.replace(/[^\p{L}\p{N}_.:-]/gu, '_').replace(/^(?![\p{L}_])/u, '_');
  return prefix ? `${prefix}:${local}` : local;
}

/** `inherited` has the namespaces that the node's ancestors declare, by prefix. */
function printNode(node: XmlNode, inherited: Map<string, string>, margin: string): string {
  if (node.kind === 'cdata') return `<![CDATA[${node.text.replaceAll(']]>', ']]]]><![CDATA[>')}]]>`;
  if (node.kind !== 'element') return escapeText(node.text);

  const attributes = node.children.flatMap((child) => (child.kind === 'attribute' ? [child] : []));
  const namespaces = new Map(inherited);
  let head = qualify(node);
  // An attribute with no prefix is in no namespace.
  for (const { xml } of [node, ...attributes.filter((attribute) => attribute.xml.prefix)]) {
    const { prefix = '', namespace } = xml;
    if (namespace === undefined || namespaces.get(prefix) === namespace) continue;
    namespaces.set(prefix, namespace);
    head += ` xmlns${prefix && `:${prefix}`}="${escapeAttribute(namespace)}"`;
  }
  for (const attribute of attributes) head += ` ${qualify(attribute)}="${escapeAttribute(attribute.text)}"`;

  const content = node.children.filter(({ kind }) => kind !== 'attribute');
  if (content.length === 0) return `<${head}/>`;
  const inner = `${margin}  `;
  const printed = content.map((child) => printNode(child, namespaces, inner));
  // Indenting would change an element's text.
  const hasText = content.some(({ kind }) => kind !== 'element');
  const body = hasText
    ? printed.join('')
    : `${printed.map((child) => `\n${inner}${child}`).join('')}\n${margin}`;
  return `<${head}>${body}</${qualify(node)}>`;
}

/** A document with one root element. `name` is the root's, unless the schema has a name or gives one. */
export function writeXml(value: Json, type: Type, definitions: Definitions, name = 'items'): string {
  const definition = type.kind === 'named' ? definitions.get(type.id) : undefined;
  const rootName = (type.kind === 'named' && type.origin?.schemaName) || (definition?.name ?? name);
  const xml = getXml(type, definitions);
  const nodes = toNodes(value, type, Array.isArray(value) && !xml.name ? 'item' : rootName, definitions);
  const [first] = nodes;
  const root: XmlNode =
    nodes.length === 1 && first?.kind === 'element' && (!Array.isArray(value) || xml.nodeType === 'element')
      ? { ...first, name: Array.isArray(value) ? (xml.name ?? rootName) : first.name }
      : { kind: 'element', xml, name: xml.name ?? rootName, children: nodes };
  return printNode(root, new Map(), '');
}
