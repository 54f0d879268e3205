import React, { type ReactNode } from 'react';
import Translate from '@docusaurus/Translate';
import Badge from '@theme/OpenApi/Badge';

export default function Deprecated(): ReactNode {
  return (
    <Badge tone="warning">
      <Translate id="openapiGenerics.mark.deprecated">deprecated</Translate>
    </Badge>
  );
}
