import React, { useState, type ReactNode } from 'react';
import { translate } from '@docusaurus/Translate';
import Card from '@theme/OpenApi/common/Card';
import Code from '@theme/OpenApi/common/Code';
import Prose from '@theme/OpenApi/common/Prose';
import type { Example } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  examples: Example[];
  title?: ReactNode;
}

export default function Examples({ examples, title }: Props): ReactNode {
  const [chosen, setChosen] = useState(0);
  const hasChoice = examples.length > 1;
  return (
    <Card title={title}>
      {hasChoice && (
        <div className={styles.choice}>
          <select
            data-kept=""
            aria-label={translate({ id: 'openapiGenerics.example', message: 'Example' })}
            value={chosen}
            onChange={(event) => setChosen(Number(event.target.value))}
          >
            {examples.map(({ label, syntax }, index) => (
              <option key={index} value={index}>
                {label ?? `${index + 1}. ${syntax.toUpperCase()}`}
              </option>
            ))}
          </select>
        </div>
      )}
      <div data-panels="">
        {examples.map(({ label, description, generated, syntax, code }, index) => (
          <div
            key={index}
            hidden={index !== chosen}
            className={syntax === 'text' ? styles.wrapped : undefined}
          >
            {(description || (label && !hasChoice)) && (
              <div className={styles.caption}>
                {!hasChoice && label}
                <Prose html={description} />
              </div>
            )}
            <Code syntax={syntax} code={code} />
            {generated && (
              <div className={styles.generated}>
                {translate({
                  id: 'openapiGenerics.example.fromSchema',
                  message: 'Generated from the schema',
                })}
              </div>
            )}
          </div>
        ))}
      </div>
    </Card>
  );
}
