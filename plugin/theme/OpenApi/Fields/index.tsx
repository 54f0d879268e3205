import React, { type ReactNode } from 'react';
import { translate } from '@docusaurus/Translate';
import useBrokenLinks from '@docusaurus/useBrokenLinks';
import Deprecated from '@theme/OpenApi/Deprecated';
import TypeLabel from '@theme/OpenApi/TypeLabel';
import Value from '@theme/OpenApi/Value';
import type { Field } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  fields: Field[];
}

function listMarks(field: Field): string {
  return [
    field.additional && translate({ id: 'openapiGenerics.mark.additional', message: 'any other key' }),
    field.nullable && translate({ id: 'openapiGenerics.mark.nullable', message: 'nullable' }),
    field.readOnly && translate({ id: 'openapiGenerics.mark.readOnly', message: 'read-only' }),
    field.writeOnly && translate({ id: 'openapiGenerics.mark.writeOnly', message: 'write-only' }),
    field.encoding,
  ]
    .filter(Boolean)
    .join(' · ');
}

export default function Fields({ fields }: Props): ReactNode {
  const brokenLinks = useBrokenLinks();
  const required = translate({ id: 'openapiGenerics.mark.required', message: 'required' });
  return (
    <ul className={styles.fields}>
      {fields.map((field) => {
        brokenLinks.collectAnchor(field.anchor);
        const marks = listMarks(field);
        return (
          <li key={field.anchor} id={field.anchor}>
            <p>
              <a href={`#${field.anchor}`}>{field.name || '""'}</a> <TypeLabel type={field.type} />{' '}
              {field.required && <em>{`${required} `}</em>}
              {marks && <small>{`${marks} `}</small>}
              {field.deprecated && <Deprecated />}
            </p>
            <Value value={field} nested />
          </li>
        );
      })}
    </ul>
  );
}
