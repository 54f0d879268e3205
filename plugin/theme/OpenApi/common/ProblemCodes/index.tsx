import React, { Fragment, type ReactNode } from 'react';
import Link from '@docusaurus/Link';
import Translate from '@docusaurus/Translate';
import Badge from '@theme/OpenApi/Badge';
import Prose from '@theme/OpenApi/common/Prose';
import Status from '@theme/OpenApi/common/Status';
import type { Response } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  problems: (Response['problems'][number] & { statuses?: string[] })[];
}

export default function ProblemCodes({ problems }: Props): ReactNode {
  return (
    <dl className={styles.codes}>
      {problems.map(({ name, href, meaning, statuses, convention }) => (
        <Fragment key={name}>
          <dt>
            <Link to={href}>{name}</Link>{' '}
          </dt>
          <dd>
            {statuses?.map((status) => (
              <Status key={status} status={status} />
            ))}{' '}
            <Prose html={meaning} />{' '}
            {convention && (
              <Badge>
                <Translate id="openapiGenerics.mark.convention">team convention</Translate>
              </Badge>
            )}
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}
