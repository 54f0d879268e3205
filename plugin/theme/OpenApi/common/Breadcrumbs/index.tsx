import React, { type ReactNode } from 'react';
import clsx from 'clsx';
import Link from '@docusaurus/Link';
import { ThemeClassNames } from '@docusaurus/theme-common';
import { translate } from '@docusaurus/Translate';
import type { PageHead } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  trail: PageHead['breadcrumbs'];
  title: string;
}

export default function Breadcrumbs({ trail, title }: Props): ReactNode {
  return (
    <nav
      className={clsx(ThemeClassNames.docs.docBreadcrumbs, styles.breadcrumbs)}
      aria-label={translate({ id: 'openapiGenerics.breadcrumbs', message: 'Breadcrumbs' })}
    >
      <ul className="breadcrumbs">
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
