import React, { type ReactNode } from 'react';
import { translate } from '@docusaurus/Translate';
import Badges from '@theme/OpenApi/common/Badges';
import OutsideLink from '@theme/OpenApi/common/OutsideLink';
import Prose from '@theme/OpenApi/common/Prose';
import { SPELLINGS } from '@theme/OpenApiInternals';
import type { ParameterNotes as NotesData, Spelling } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  notes: NotesData;
}

// `write-translations` warns of each call of `translate` whose id it cannot read. It gets these ids from a list.
const lookUp = translate;

const describeSpelling = (spelling: Spelling): string =>
  lookUp({ id: `openapiGenerics.spelling.${spelling}`, message: SPELLINGS[spelling] });

export default function ParameterNotes({ notes }: Props): ReactNode {
  const { spellings = [], badges, deprecationNote, examples } = notes;
  return (
    <div className={styles.notes}>
      <Badges badges={badges} /> {spellings.map((spelling) => `${describeSpelling(spelling)} `).join('')}
      <Prose html={deprecationNote} />
      {examples && (
        <>
          <div>{translate({ id: 'openapiGenerics.examples', message: 'Examples' })} </div>
          <ul>
            {examples.map(({ label, description, sent, data, link }, index) => (
              <li key={index}>
                {sent !== undefined && <code>{sent || '""'}</code>}
                {data && ' = '}
                {data && <code>{data}</code>}
                {link && <OutsideLink link={link} />} {label} <Prose html={description} />
              </li>
            ))}
          </ul>
        </>
      )}
    </div>
  );
}
