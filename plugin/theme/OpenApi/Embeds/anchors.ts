import type { Value } from 'docusaurus-plugin-openapi-generics/page-data';

/** A type's anchors are unique on its own page only, and a guide may show several types. */
export function prefixAnchors<Row extends Value>(row: Row, prefix: string): Row {
  const { fields, variants, continued } = row;
  const move = <Child extends Value & { anchor: string }>(child: Child): Child => ({
    ...prefixAnchors(child, prefix),
    anchor: `${prefix}-${child.anchor}`,
  });
  return {
    ...row,
    fields: fields?.map(move),
    variants: variants && { ...variants, options: variants.options.map(move) },
    continued: continued && { ...continued, href: continued.href.replace(/^#/, `#${prefix}-`) },
  };
}
