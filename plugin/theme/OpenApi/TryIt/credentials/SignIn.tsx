import React, { useEffect, useState, type ReactNode } from 'react';
import Translate, { translate } from '@docusaurus/Translate';
import Fold from '@theme/OpenApi/common/Fold';
import type { Flow } from '@theme/OpenApiInternals';
import { Failure, toFailure } from '../failure';
import FailureNote from '../FailureNote';
import { discoverFlows } from './discovery';
import { resolveFlowUrl } from './oauth';
import OAuthForm, { type Props as FormProps } from './OAuthForm';

type Props = Omit<FormProps, 'flows'>;

/** The spec's flows, or else those that its identity server says it has. */
function useFlows({ credential: { flows, discoveryUrl }, server }: Props): Flow[] | Failure | undefined {
  const [discovered, setDiscovered] = useState<Flow[] | Failure>();
  useEffect(() => {
    if (!discoveryUrl) return undefined;
    const url = resolveFlowUrl(discoveryUrl, server);
    const controller = new AbortController();
    const found = url
      ? discoverFlows(url, controller.signal)
      : Promise.reject(new Failure('oauthUrl', discoveryUrl));
    void found.catch(toFailure).then((result) => {
      if (!controller.signal.aborted) setDiscovered(result);
    });
    return () => controller.abort();
  }, [discoveryUrl, server]);
  return discoveryUrl ? discovered : flows;
}

export default function SignIn(props: Props): ReactNode {
  const flows = useFlows(props);
  if (Array.isArray(flows) && flows.length === 0) return null;
  return (
    <Fold
      summary={translate({ id: 'openapiGenerics.tryIt.oauth.title', message: 'Get a token with OAuth 2.0' })}
    >
      {!flows && <Translate id="openapiGenerics.tryIt.loading">Loading…</Translate>}
      {flows instanceof Failure ? (
        <FailureNote failure={flows} />
      ) : (
        flows && <OAuthForm {...props} flows={flows} />
      )}
    </Fold>
  );
}
