import React, { type ReactNode } from 'react';
import { translate } from '@docusaurus/Translate';
import Badges from '@theme/OpenApi/common/Badges';
import OutsideLink from '@theme/OpenApi/common/OutsideLink';
import Prose from '@theme/OpenApi/common/Prose';
import type { ParameterNotes as NotesData, Spelling } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  notes: NotesData;
}

const SPELLINGS: Record<Spelling, () => string> = {
  commas: () => translate({ id: 'openapiGenerics.spelling.commas', message: 'Separated by commas.' }),
  spaces: () => translate({ id: 'openapiGenerics.spelling.spaces', message: 'Separated by spaces.' }),
  pipes: () => translate({ id: 'openapiGenerics.spelling.pipes', message: 'Separated by pipes.' }),
  tabs: () => translate({ id: 'openapiGenerics.spelling.tabs', message: 'Separated by tabs.' }),
  repeated: () =>
    translate({ id: 'openapiGenerics.spelling.repeated', message: 'Repeat the name for each item.' }),
  spread: () =>
    translate({ id: 'openapiGenerics.spelling.spread', message: 'Send each field under its own name.' }),
  reserved: () =>
    translate({
      id: 'openapiGenerics.spelling.reserved',
      message: 'Reserved characters are sent unencoded.',
    }),
  empty: () => translate({ id: 'openapiGenerics.spelling.empty', message: 'May be empty.' }),
  wholeQuery: () =>
    translate({
      id: 'openapiGenerics.spelling.wholeQuery',
      message: 'The whole query string, with no name.',
    }),
};

export default function ParameterNotes({ notes }: Props): ReactNode {
  const { spellings = [], badges, deprecationNote, examples } = notes;
  return (
    <div className={styles.notes}>
      <Badges badges={badges} /> {spellings.map((spelling) => `${SPELLINGS[spelling]()} `).join('')}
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
