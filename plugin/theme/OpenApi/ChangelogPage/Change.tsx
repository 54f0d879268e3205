import React, { Fragment, type ReactNode } from 'react';
import Link from '@docusaurus/Link';
import Translate, { translate } from '@docusaurus/Translate';
import Fold from '@theme/OpenApi/common/Fold';
import type { ChangeEntry, ChangeText } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

const MAX_UNFOLDED_OPERATIONS = 3;
const MAX_UNFOLDED_DETAILS = 6;

function Text({ text }: { text: ChangeText }): ReactNode {
  return text.map((part, index) => {
    if (typeof part === 'string') return part;
    const code = <code>{part.code}</code>;
    // A field's anchor is opened by the page itself, so Docusaurus's link check does not know it.
    return part.href ? (
      <Link key={index} to={part.href} data-noBrokenLinkCheck={part.href.includes('#')}>
        {code}
      </Link>
    ) : (
      <Fragment key={index}>{code}</Fragment>
    );
  });
}

export default function Change({
  change: { message, details, operations, operationCount },
}: {
  change: ChangeEntry;
}): ReactNode {
  const list = (
    <ul className={styles.operations}>
      {operations.map(({ name, href }) => (
        <li key={name}>{href ? <Link to={href}>{name}</Link> : name}</li>
      ))}
      {operationCount > operations.length && (
        <li>
          <Translate
            id="openapiGenerics.changelog.more"
            values={{ count: operationCount - operations.length }}
          >
            {'and {count} more'}
          </Translate>
        </li>
      )}
    </ul>
  );
  const detailList = (
    <ul className={styles.details}>
      {details.map((detail, index) => (
        <li key={index}>
          <Text text={detail} />
        </li>
      ))}
    </ul>
  );
  return (
    <li>
      <Text text={message} />
      {details.length > MAX_UNFOLDED_DETAILS ? (
        <Fold
          summary={translate(
            { id: 'openapiGenerics.changelog.details', message: '{count} details' },
            { count: details.length },
          )}
        >
          {detailList}
        </Fold>
      ) : (
        details.length > 0 && detailList
      )}
      {operationCount > MAX_UNFOLDED_OPERATIONS ? (
        <Fold
          summary={translate(
            { id: 'openapiGenerics.changelog.operations', message: '{count} operations' },
            { count: operationCount },
          )}
        >
          {list}
        </Fold>
      ) : (
        operationCount > 0 && list
      )}
    </li>
  );
}
