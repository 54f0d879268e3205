import React, { type ReactNode } from 'react';
import { translate } from '@docusaurus/Translate';
import OutsideLink from '@theme/OpenApi/common/OutsideLink';
import Sentence from '@theme/OpenApi/common/Sentence';
import TypeLabel from '@theme/OpenApi/schema/TypeLabel';
import type { Value } from 'docusaurus-plugin-openapi-generics/page-data';
import { describeLimits, type Fact } from './limits';
import styles from './styles.module.css';

export interface Props {
  value: Value;
}

function listFacts({ constraints, default: fallback, example, moreExamples = [] }: Value): Fact[] {
  const facts = constraints ? describeLimits(constraints) : [];
  if (fallback !== undefined) {
    const label = translate({ id: 'openapiGenerics.constraint.default', message: 'Default' });
    facts.push({ label, literal: fallback });
  }
  for (const literal of [example, ...moreExamples]) {
    if (literal === undefined || literal === fallback || literal.includes('\n')) continue;
    facts.push({ label: translate({ id: 'openapiGenerics.example', message: 'Example' }), literal });
  }
  return facts;
}

export default function Constraints({ value }: Props): ReactNode {
  const { not, externalDocs, sentences = [] } = value;
  const facts = listFacts(value);
  if (facts.length + sentences.length === 0 && !not && !externalDocs) return null;
  return (
    <div className={styles.facts}>
      {facts.map(({ label, literal }, index) => (
        <span key={index}>
          {`${label} `}
          {literal !== undefined && <code>{literal || '""'}</code>}
          {literal !== undefined && ' '}
        </span>
      ))}
      {not && (
        <span>
          {translate({ id: 'openapiGenerics.constraint.not', message: 'Not' })} <TypeLabel type={not} />{' '}
        </span>
      )}
      {externalDocs && (
        <span>
          <OutsideLink link={externalDocs} />{' '}
        </span>
      )}
      {sentences.map((words, index) => (
        <div key={index}>
          <Sentence words={words} />{' '}
        </div>
      ))}
    </div>
  );
}
