import useBrokenLinks from '@docusaurus/useBrokenLinks';

/** Tells Docusaurus's link check of the anchors in page data that only the browser shows. */
export function useAnchorsOf(data: unknown): void {
  const { collectAnchor } = useBrokenLinks();
  const visit = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) return;
    if ('anchor' in value && typeof value.anchor === 'string') collectAnchor(value.anchor);
    Object.values(value).forEach(visit);
  };
  visit(data);
}
