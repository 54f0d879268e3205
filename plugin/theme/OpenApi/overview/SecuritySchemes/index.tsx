import React, { type ReactNode } from 'react';
import Translate, { translate } from '@docusaurus/Translate';
import Heading from '@theme/Heading';
import Deprecated from '@theme/OpenApi/common/Deprecated';
import Facts from '@theme/OpenApi/common/Facts';
import Fold from '@theme/OpenApi/common/Fold';
import Prose from '@theme/OpenApi/common/Prose';
import type { SecurityScheme } from 'docusaurus-plugin-openapi-generics/page-data';
import { translateKind, UNPUBLISHED } from './kinds';
import styles from './styles.module.css';

export interface Props {
  schemes: SecurityScheme[];
}

const MAX_OPEN_SCOPES = 6;

function Flow({ flow }: { flow: SecurityScheme['flows'][number] }): ReactNode {
  const { kind, authorizationUrl, tokenUrl, refreshUrl, scopes } = flow;
  const scopeRows = scopes.map(({ name, description }) => (
    <div key={name}>
      <code>{name}</code> {description}
    </div>
  ));
  const summary = translate(
    { id: 'openapiGenerics.security.scopeCount', message: '{count} scopes' },
    { count: scopes.length },
  );
  return (
    <Facts
      facts={[
        [
          translate({ id: 'openapiGenerics.security.flow', message: 'Flow' }),
          <b key="kind">{translateKind(kind)}</b>,
        ],
        [
          translate({ id: 'openapiGenerics.security.authorizationUrl', message: 'Authorization URL' }),
          authorizationUrl && <code>{authorizationUrl}</code>,
        ],
        [
          translate({ id: 'openapiGenerics.security.tokenUrl', message: 'Token URL' }),
          tokenUrl && <code>{tokenUrl}</code>,
        ],
        [
          translate({ id: 'openapiGenerics.security.refreshUrl', message: 'Refresh URL' }),
          refreshUrl && <code>{refreshUrl}</code>,
        ],
        [
          translate({ id: 'openapiGenerics.security.scopes', message: 'Scopes' }),
          scopes.length > MAX_OPEN_SCOPES ? (
            <Fold summary={summary}>{scopeRows}</Fold>
          ) : (
            scopes.length > 0 && scopeRows
          ),
        ],
      ]}
    />
  );
}

export default function SecuritySchemes({ schemes }: Props): ReactNode {
  if (schemes.length === 0) return null;
  return (
    <section>
      <Heading as="h2" id="authentication">
        {translate({ id: 'openapiGenerics.security', message: 'Authentication' })}
      </Heading>
      {schemes.map(({ name, anchor, kind, usage, description, deprecated, metadataUrl, flows }) => (
        <section key={anchor} className={styles.scheme}>
          <Heading as="h3" id={anchor}>
            {name} {deprecated && <Deprecated />}
          </Heading>
          {kind === UNPUBLISHED ? (
            <p>
              <Translate id="openapiGenerics.security.unpublished">
                {"Ask the API's owner for credentials, and how to send them."}
              </Translate>
            </p>
          ) : (
            <Prose html={description} />
          )}
          <Facts
            facts={[
              [translate({ id: 'openapiGenerics.type', message: 'Type' }), translateKind(kind)],
              [
                translate({ id: 'openapiGenerics.security.usage', message: 'Send' }),
                usage && <code>{usage}</code>,
              ],
              [
                translate({ id: 'openapiGenerics.security.metadataUrl', message: 'Metadata' }),
                metadataUrl && <code>{metadataUrl}</code>,
              ],
            ]}
          />
          {flows.map((flow) => (
            <Flow key={flow.kind} flow={flow} />
          ))}
        </section>
      ))}
    </section>
  );
}
