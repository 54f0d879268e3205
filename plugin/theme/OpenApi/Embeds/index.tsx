import React, { type ReactNode } from 'react';
import Link from '@docusaurus/Link';
import { translate } from '@docusaurus/Translate';
import Deprecated from '@theme/OpenApi/common/Deprecated';
import Endpoint from '@theme/OpenApi/Endpoint';
import Facts from '@theme/OpenApi/common/Facts';
import Signature from '@theme/OpenApi/Signature';
import Snippets from '@theme/OpenApi/Snippets';
import TypeLabel from '@theme/OpenApi/schema/TypeLabel';
import Value from '@theme/OpenApi/schema/Value';
import { toTypeText } from '@theme/OpenApiInternals';
import type { PageHead } from 'docusaurus-plugin-openapi-generics/page-data';
import { prefixAnchors } from './anchors';
import Embed, { type ApiProps } from './Embed';
import { findOperation, findType, type FoundPage } from './pages';
import Unknown from './Unknown';
import styles from './styles.module.css';

export interface ApiSignatureProps extends ApiProps {
  /** The last segment of the operation's route, or an operationId that an author chose. */
  operation: string;
}

export interface ApiSnippetProps extends ApiSignatureProps {
  /** Without it, every language has a tab. */
  language?: string;
}

export interface ApiTypeProps extends ApiProps {
  /** `CustomerDto`, `Page` or `Page<T>`. */
  type: string;
}

interface FrameProps {
  found: FoundPage<PageHead & { deprecated?: boolean }>;
  children: ReactNode;
}

function Frame({ found: { page, href }, children }: FrameProps): ReactNode {
  return (
    <div className={styles.frame}>
      <div className={styles.head}>
        <Link to={href}>{page.title}</Link> {page.deprecated && <Deprecated />}{' '}
        <small>{page.breadcrumbs[0]?.label}</small>
      </div>
      <div className={styles.body}>{children}</div>
    </div>
  );
}

export function ApiSignature({ operation, ...props }: ApiSignatureProps): ReactNode {
  return (
    <Embed {...props} name={operation} find={findOperation}>
      {(found) => {
        const { method, path, requestBody, returns } = found.page;
        const [body] = requestBody?.bodies ?? [];
        return (
          <Frame found={found}>
            <Endpoint method={method} path={path} />
            <Facts
              facts={[
                [
                  translate({ id: 'openapiGenerics.request.body', message: 'Request body' }),
                  body && <Signature signature={body} />,
                ],
                [
                  translate({ id: 'openapiGenerics.operation.returns', message: 'Returns' }),
                  returns && <Signature signature={returns} />,
                ],
              ]}
            />
          </Frame>
        );
      }}
    </Embed>
  );
}

export function ApiSnippet({ operation, language, ...props }: ApiSnippetProps): ReactNode {
  return (
    <Embed {...props} name={operation} find={findOperation}>
      {({ page }) => {
        const snippets = page.snippets.filter(({ id }) => !language || id === language.toLowerCase());
        if (snippets.length === 0) return <Unknown names={[props.api, operation, language ?? 'snippet']} />;
        return <Snippets snippets={snippets} />;
      }}
    </Embed>
  );
}

export function ApiType({ type, ...props }: ApiTypeProps): ReactNode {
  return (
    <Embed {...props} name={type} find={findType}>
      {(found) => {
        const { title, value } = found.page;
        return (
          <Frame found={found}>
            {toTypeText(value.type) !== title && <TypeLabel type={value.type} />}
            <Value value={prefixAnchors(value, `${props.api}-${found.slug}`)} />
          </Frame>
        );
      }}
    </Embed>
  );
}
