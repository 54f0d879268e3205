import React, { type ReactNode } from 'react';
import { translate } from '@docusaurus/Translate';
import TypeLabel from '@theme/OpenApi/TypeLabel';
import type { Value } from 'docusaurus-plugin-openapi-generics/page-data';
import { describeLimits } from './limits';
import styles from './styles.module.css';

export interface Props {
  value: Value;
}

function showLiteral(label: string, literal: string): ReactNode {
  return (
    <>
      {`${label} `}
      <code>{literal || '""'}</code>
    </>
  );
}

export default function Constraints({ value }: Props): ReactNode {
  const { constraints, example, not } = value;
  const facts: ReactNode[] = constraints ? describeLimits(constraints) : [];
  if (constraints?.pattern !== undefined) {
    const label = translate({ id: 'openapiGenerics.constraint.pattern', message: 'Pattern' });
    facts.push(showLiteral(label, constraints.pattern));
  }
  if (not) {
    facts.push(
      <>
        {translate({ id: 'openapiGenerics.constraint.not', message: 'Not' })} <TypeLabel type={not} />
      </>,
    );
  }
  if (value.default !== undefined) {
    const label = translate({ id: 'openapiGenerics.constraint.default', message: 'Default' });
    facts.push(showLiteral(label, value.default));
  }
  if (example !== undefined && example !== value.default) {
    facts.push(showLiteral(translate({ id: 'openapiGenerics.example', message: 'Example' }), example));
  }
  if (facts.length === 0) return null;
  return (
    <div className={styles.facts}>
      {facts.map((fact, index) => (
        <span key={index}>{fact} </span>
      ))}
    </div>
  );
}
