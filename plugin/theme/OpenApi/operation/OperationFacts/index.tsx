import React, { Fragment, type ReactNode } from 'react';
import Link from '@docusaurus/Link';
import { translate } from '@docusaurus/Translate';
import Facts from '@theme/OpenApi/common/Facts';
import OutsideLink from '@theme/OpenApi/common/OutsideLink';
import Prose from '@theme/OpenApi/common/Prose';
import Sentence from '@theme/OpenApi/common/Sentence';
import Security from '@theme/OpenApi/operation/Security';
import Servers from '@theme/OpenApi/overview/Servers';
import Signature from '@theme/OpenApi/Signature';
import type { OperationDetails, OperationPage, Words } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  operation: OperationDetails & Pick<OperationPage, 'returns' | 'alsoReturns'>;
}

function showSentences(sentences: Words[] | undefined): ReactNode {
  return sentences?.map((words, index) => <Sentence key={index} words={[words, '. ']} />);
}

export default function OperationFacts({ operation }: Props): ReactNode {
  const {
    returns,
    alsoReturns = [],
    security = [],
    servers,
    tags,
    externalDocs,
    deprecationNote,
  } = operation;
  const or = translate({ id: 'openapiGenerics.security.or', message: 'or' });
  return (
    <>
      <Facts
        facts={[
          [
            translate({ id: 'openapiGenerics.operation.returns', message: 'Returns' }),
            returns && (
              <span className={styles.returns}>
                {[returns, ...alsoReturns].map((signature, index) => (
                  <Fragment key={index}>
                    {index > 0 && <small>{` ${or} `}</small>}
                    <Signature signature={signature} />
                  </Fragment>
                ))}
              </span>
            ),
          ],
          [
            translate({ id: 'openapiGenerics.operation.security', message: 'Requires' }),
            security.some((schemes) => schemes.length > 0) && <Security alternatives={security} />,
          ],
          [
            translate({ id: 'openapiGenerics.operation.success', message: 'Success' }),
            showSentences(operation.success),
          ],
          [
            translate({ id: 'openapiGenerics.operation.paging', message: 'Paging' }),
            showSentences(operation.paging),
          ],
          [
            translate({ id: 'openapiGenerics.overview.servers', message: 'Servers' }),
            servers && <Servers servers={servers} />,
          ],
          [
            translate({ id: 'openapiGenerics.operation.tags', message: 'Tags' }),
            tags?.map(({ label, href }, index) => (
              <Fragment key={index}>
                {index > 0 && ', '}
                <Link to={href}>{label}</Link>
              </Fragment>
            )),
          ],
          [
            translate({ id: 'openapiGenerics.operation.externalDocs', message: 'See also' }),
            externalDocs && <OutsideLink link={externalDocs} />,
          ],
        ]}
      />
      {deprecationNote && (
        <div className={`alert alert--warning ${styles.notice}`}>
          <Prose html={deprecationNote} />
        </div>
      )}
    </>
  );
}
