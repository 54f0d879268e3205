import { formatText, isJsonObject, type Json } from '../../json';

function escapeText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

/** A value in OpenAPI's default XML layout: an element for each property, repeated for each item of a list. */
export function formatXml(name: string, value: Json, margin = ''): string {
  if (Array.isArray(value)) return value.map((item) => formatXml(name, item, margin)).join('\n');
  const tag = name.replace(/[^\p{L}\p{N}_.-]/gu, '_').replace(/^(?![\p{L}_])/u, '_');
  if (!isJsonObject(value))
    return `${margin}<${tag}>${value === null ? '' : escapeText(formatText(value))}</${tag}>`;
  const children = Object.entries(value).map(([key, member]) => formatXml(key, member, `${margin}  `));
  return [`${margin}<${tag}>`, ...children.filter(Boolean), `${margin}</${tag}>`].join('\n');
}
