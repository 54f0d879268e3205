import React, { type ReactNode } from 'react';
import Translate, { translate } from '@docusaurus/Translate';
import Facts from '@theme/OpenApi/common/Facts';
import type { IssuedToken } from './oauth';

export default function TokenFacts({
  issued: { type, scope, expiresAt, refresh },
}: {
  issued: IssuedToken;
}): ReactNode {
  const expiry =
    expiresAt === undefined
      ? undefined
      : new Date(expiresAt).toLocaleString(document.documentElement.lang || undefined);
  return (
    <Facts
      facts={[
        [translate({ id: 'openapiGenerics.type', message: 'Type' }), type],
        [translate({ id: 'openapiGenerics.tryIt.oauth.granted', message: 'Granted scopes' }), scope],
        [
          translate({ id: 'openapiGenerics.tryIt.oauth.expires', message: 'Expires' }),
          expiry && refresh ? (
            <Translate id="openapiGenerics.tryIt.oauth.refreshedLater" values={{ expiry }}>
              {'{expiry}. After that, Send refreshes it.'}
            </Translate>
          ) : (
            expiry
          ),
        ],
      ]}
    />
  );
}
