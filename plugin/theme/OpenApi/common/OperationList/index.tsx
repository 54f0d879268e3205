import React, { type ReactNode } from 'react';
import Link from '@docusaurus/Link';
import Badges from '@theme/OpenApi/common/Badges';
import Method from '@theme/OpenApi/common/Method';
import TypeLabel from '@theme/OpenApi/schema/TypeLabel';
import type { OperationSummary } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  operations: OperationSummary[];
}

export default function OperationList({ operations }: Props): ReactNode {
  if (operations.length === 0) return null;
  return (
    <ul className={styles.operations}>
      {operations.map(({ title, href, method, path, deprecated, badges, returns }) => (
        <li key={href}>
          <Link to={href}>
            <Method method={method} />{' '}
            <div>
              <b>{title}</b> <Badges deprecated={deprecated} badges={badges} /> <small>{path}</small>
            </div>{' '}
            {returns && <TypeLabel type={returns} unlinked />}
          </Link>
        </li>
      ))}
    </ul>
  );
}
