/** The anchors of an API's overview, which other pages link to before the overview is built. */
import type { Api, Tag } from '../../model/api';
import { claimName, toSlug } from '../../words';
import { claimAnchors } from '../text/headings';
import type { HtmlNode } from '../text/html';
import { getSchemeAnchor } from './security';

export interface TagSection {
  tag: Tag;
  anchor: string;
  /** The ids of the headings in its description. Absent where the tag is listed again, without its description. */
  anchors?: Map<string, string>;
  children: TagSection[];
}

export interface Outline {
  /** The ids of the headings in the API's description. */
  introduction: Map<string, string>;
  sections: TagSection[];
  /** `sections` and all below them, in the page's order. */
  tags: TagSection[];
  /** The first section of each tag that has operations. */
  byName: Map<string, TagSection>;
  /** The ids of all headings by their slug. Where two have one slug, the first. */
  anchors: Map<string, string>;
}

export const UNTAGGED_ANCHOR = 'tag-other';

export function buildOutline(api: Api, parse: (description: string) => HtmlNode[]): Outline {
  const schemes = api.securitySchemes.map(({ name }) => getSchemeAnchor(name));
  const taken = new Set([
    ...(schemes.length > 0 ? ['authentication', ...schemes] : []),
    ...(api.operations.some(({ kind }) => kind === 'webhook') ? ['webhooks'] : []),
    ...(api.operations.some(({ kind, tags }) => kind === 'request' && tags.length === 0)
      ? [UNTAGGED_ANCHOR]
      : []),
  ]);
  const claim = (description = ''): Map<string, string> => claimAnchors(parse(description), taken);
  const introduction = claim(api.info.description);
  const tags: TagSection[] = [];
  const seen = new Set<Tag>();
  const enter = (tag: Tag): TagSection => {
    const anchor = claimName(taken, `tag-${toSlug(tag.title) || 'other'}`);
    const section: TagSection = {
      tag,
      anchor,
      anchors: seen.has(tag) ? undefined : claim(tag.description),
      children: [],
    };
    seen.add(tag);
    tags.push(section);
    section.children = tag.children.map(enter);
    return section;
  };
  const sections = api.tags.map(enter);
  const all = [introduction, ...tags.flatMap(({ anchors }) => anchors ?? [])];
  const used = tags.filter(({ tag }) => tag.operations.length > 0);
  const byName = new Map(used.toReversed().map((section) => [section.tag.name, section]));
  return {
    introduction,
    sections,
    tags,
    byName,
    anchors: new Map(all.toReversed().flatMap((it) => [...it])),
  };
}
