import React, { type ReactNode } from 'react';
import { translate } from '@docusaurus/Translate';
import type { Props as ResponsesProps } from '@theme/OpenApi/BridgeResponses';
import Facts from '@theme/OpenApi/common/Facts';
import Signature from '@theme/OpenApi/Signature';
import styles from './styles.module.css';

export type Props = Pick<ResponsesProps, 'data'>;

/** The return type, on a page of docusaurus-plugin-openapi-docs. */
export default function BridgeReturns({ data }: Props): ReactNode {
  if (data.kind === 'plain' || !data.returns) return null;
  const signature = (
    <span className={styles.returns}>
      <Signature signature={data.returns} />
    </span>
  );
  return (
    <Facts
      facts={[[translate({ id: 'openapiGenerics.operation.returns', message: 'Returns' }), signature]]}
    />
  );
}
