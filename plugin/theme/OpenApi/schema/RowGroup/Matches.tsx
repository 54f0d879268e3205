import React, { useEffect, useMemo, useState, type ReactNode } from 'react';
import Link from '@docusaurus/Link';
import { translate } from '@docusaurus/Translate';
import type { TypeOutlines } from '@theme/OpenApiInternals';
import { loadTypeOutlines } from '@theme/OpenApiPageLoader';
import { findInLinkedTypes, type LinkedMatch } from './linked';
import type { Filtered } from './rows';
import styles from './styles.module.css';

const MOST_LINKS = 10;

/** The outlines that the tab has loaded last, so that Back finds the page as tall as it was. */
let known: TypeOutlines = {};

/** The matches in linked types. `undefined` while some of those types are unknown. */
export function useLinkedMatches(result?: Filtered): LinkedMatch[] | undefined {
  const [outlines, setOutlines] = useState(known);
  const lacking = result?.linked.find(({ href }) => !href.startsWith('#') && !outlines[href])?.href;
  const typed = result?.query.whole;
  useEffect(() => {
    // After a failure the status says that these types were not searched, and the next key tries again.
    if (lacking)
      loadTypeOutlines(lacking).then(
        (loaded) => setOutlines((known = loaded)),
        () => {},
      );
  }, [lacking, typed]);
  return useMemo(
    () => (result && !lacking ? findInLinkedTypes(result, outlines) : undefined),
    [result, lacking, outlines],
  );
}

export function describeMatches(
  { matches, linked: links, outcomes }: Filtered,
  linked?: LinkedMatch[],
): string {
  const own = translate(
    { id: 'openapiGenerics.rows.matches', message: 'Matches: {count}' },
    { count: matches },
  );
  if (linked?.length) {
    const more = translate(
      { id: 'openapiGenerics.rows.linked', message: 'In linked types: {count}' },
      { count: linked.length },
    );
    return matches > 0 ? `${own} · ${more}` : more;
  }
  if (matches > 0) return own;
  // An inline type that another body of the page shows has no outline.
  const isComplete =
    linked && links.every(({ href }) => !href.startsWith('#') || outcomes.has(href.slice(1)));
  return isComplete
    ? translate({ id: 'openapiGenerics.rows.noMatch', message: 'No field matches.' })
    : translate({
        id: 'openapiGenerics.rows.notHere',
        message: 'Not in these rows. It may be in a type that they link to.',
      });
}

export default function LinkedMatches({ matches }: { matches: LinkedMatch[] }): ReactNode {
  return (
    <ul className={styles.linked}>
      {matches.slice(0, MOST_LINKS).map(({ path, type, href }) => (
        <li key={href}>
          <Link to={href}>{path}</Link> <small>{type}</small>
        </li>
      ))}
      {matches.length > MOST_LINKS && (
        <li>
          {translate(
            {
              id: 'openapiGenerics.rows.moreLinked',
              message: '{count} more. Type a longer path to narrow them.',
            },
            { count: matches.length - MOST_LINKS },
          )}
        </li>
      )}
    </ul>
  );
}
