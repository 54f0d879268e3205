import React, { type ReactNode } from 'react';
import Link from '@docusaurus/Link';
import Translate from '@docusaurus/Translate';
import type { PageVersions } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  versions: PageVersions;
}

/** The switcher. It is a native `<details>`, so it works without JavaScript. */
export default function Versions({ versions: { choices, changelogHref } }: Props): ReactNode {
  const shown = choices.find((choice) => choice.shown)!;
  return (
    <details
      data-menu=""
      key={shown.href}
      className={styles.versions}
      onBlur={({ currentTarget, relatedTarget }) => {
        // Safari gives a clicked link no focus, and the list must stay open for that click.
        if (relatedTarget && !currentTarget.contains(relatedTarget)) currentTarget.open = false;
      }}
      onKeyDown={({ currentTarget, key }) => {
        if (key === 'Escape') currentTarget.open = false;
      }}
    >
      <summary>
        <Translate id="openapiGenerics.versions.shown" values={{ label: shown.label }}>
          {'Version {label}'}
        </Translate>
      </summary>
      <ul>
        {choices.map(({ label, href, lacksPage }, index) => (
          <li key={href}>
            <Link to={href} aria-current={href === shown.href || undefined}>
              {label}{' '}
              <small>
                {lacksPage ? (
                  <Translate id="openapiGenerics.versions.lacksPage">does not have this page</Translate>
                ) : (
                  index === 0 && <Translate id="openapiGenerics.versions.current">current</Translate>
                )}
              </small>
            </Link>
          </li>
        ))}
        <li>
          <Link to={changelogHref}>
            <Translate id="openapiGenerics.sidebar.changelog">Changelog</Translate>
          </Link>
        </li>
      </ul>
    </details>
  );
}
