import React, { type ReactNode } from 'react';
import clsx from 'clsx';
import Link from '@docusaurus/Link';
import { ThemeClassNames } from '@docusaurus/theme-common';
import { useHomePageRoute } from '@docusaurus/theme-common/internal';
import { translate } from '@docusaurus/Translate';
import HomeBreadcrumbItem from '@theme/DocBreadcrumbs/Items/Home';
import type { PageHead } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  trail: PageHead['breadcrumbs'];
  title: string;
  /** The trail starts at the site's home page, as a doc's does. */
  inSite?: boolean;
}

export default function Breadcrumbs({ trail, title, inSite }: Props): ReactNode {
  const home = useHomePageRoute();
  return (
    <nav
      className={clsx(ThemeClassNames.docs.docBreadcrumbs, styles.breadcrumbs)}
      aria-label={translate({ id: 'openapiGenerics.breadcrumbs', message: 'Breadcrumbs' })}
    >
      <ul className="breadcrumbs">
        {inSite && home && <HomeBreadcrumbItem />}
        {trail.map(({ label, href }, index) => (
          <li key={index} className="breadcrumbs__item">
            {href ? (
              <Link className="breadcrumbs__link" to={href}>
                {label}
              </Link>
            ) : (
              <span className="breadcrumbs__link">{label}</span>
            )}
          </li>
        ))}
        <li className="breadcrumbs__item breadcrumbs__item--active" aria-current="page">
          <span className="breadcrumbs__link">{title}</span>
        </li>
      </ul>
    </nav>
  );
}
