import type { Value, Variants } from 'docusaurus-plugin-openapi-generics/page-data';

/** A type's anchors are unique on its own page only, and a guide may show several types. */
export function prefixAnchors<Row extends Value>(row: Row, prefix: string): Row {
  const { fields, variants, moreVariants, continued } = row;
  const move = <Child extends Value & { anchor: string }>(child: Child): Child => ({
    ...prefixAnchors(child, prefix),
    anchor: `${prefix}-${child.anchor}`,
  });
  const moveOptions = (list: Variants): Variants => ({ ...list, options: list.options.map(move) });
  return {
    ...row,
    fields: fields?.map(move),
    variants: variants && moveOptions(variants),
    moreVariants: moreVariants?.map(moveOptions),
    continued: continued && { ...continued, href: continued.href.replace(/^#/, `#${prefix}-`) },
  };
}
