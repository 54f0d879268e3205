import { interpolate } from '@docusaurus/Interpolate';
import React, { type ReactNode } from 'react';
import Translate, { translate } from '@docusaurus/Translate';
import { formatText, type Parameter, type TryItData } from '@theme/OpenApiInternals';
import { Select } from '../Control';
import type { FindOffers } from '../offers/memory';
import Offers from '../offers/Offers';
import styles from '../styles.module.css';
import BodyFields from './BodyFields';
import { replaceAt, type RequestDraft, type InputValue } from './draft';
import InputControl from './InputControl';

interface Props {
  data: TryItData;
  draft: RequestDraft;
  findOffers: FindOffers;
  onChange: (draft: RequestDraft) => void;
}

const GROUPS: [Parameter['in'], () => string][] = [
  ['path', () => translate({ id: 'openapiGenerics.parameters.path', message: 'Path parameters' })],
  ['query', () => translate({ id: 'openapiGenerics.parameters.query', message: 'Query parameters' })],
  ['header', () => translate({ id: 'openapiGenerics.parameters.header', message: 'Header parameters' })],
];

const listUnsendableNotes = () => ({
  schemes: translate({
    id: 'openapiGenerics.tryIt.unsendable.schemes',
    message:
      'A page cannot sign in with {names}, which needs a client certificate or the answer to a challenge. Use a snippet for that.',
  }),
  headers: translate({
    id: 'openapiGenerics.tryIt.unsendable.headers',
    message: 'A browser does not let a page set the header {names}. Use a snippet for that.',
  }),
  body: translate({
    id: 'openapiGenerics.tryIt.unsendable.body',
    message: 'A browser cannot send a body with {method}.',
  }),
  cookies: translate({
    id: 'openapiGenerics.tryIt.unsendable.cookies',
    message:
      'A browser does not let a page set the cookie {names}. It can only send those it already has for the server.',
  }),
});

function Unsendable({ data: { unsendable, method }, draft, onChange }: Omit<Props, 'findOffers'>): ReactNode {
  const { headers, cookies, schemes, body } = unsendable;
  if (headers.length + cookies.length + schemes.length === 0 && !body) return null;
  const takesCookies = cookies.length > 0 || headers.some((name) => /^cookie$/i.test(name));
  return (
    <div className={styles.note}>
      {Object.entries(listUnsendableNotes()).map(([kind, note]) => {
        const names =
          kind === 'body' ? body && [method] : unsendable[kind as 'schemes' | 'headers' | 'cookies'];
        if (!names || names.length === 0) return null;
        return <p key={kind}>{interpolate(note, { names: <code>{names.join(', ')}</code>, method })}</p>;
      })}
      {takesCookies && (
        <p>
          <label className={styles.check}>
            <input
              type="checkbox"
              checked={draft.withCookies}
              onChange={({ target }) => onChange({ ...draft, withCookies: target.checked })}
            />
            <Translate id="openapiGenerics.tryIt.withCookies">Send this browser’s cookies</Translate>
          </label>
        </p>
      )}
    </div>
  );
}

export default function RequestFields({ data, draft, findOffers, onChange }: Props): ReactNode {
  const { parameters, bodies } = data;
  const body = bodies[draft.body];
  const setParameter = (index: number, entry: InputValue): void =>
    onChange({ ...draft, parameters: replaceAt(draft.parameters, index, entry) });
  return (
    <div>
      {GROUPS.filter(([location]) => parameters.some((it) => it.in === location)).map(
        ([location, getTitle]) => (
          <fieldset key={location} className={styles.group}>
            <legend>{getTitle()}</legend>
            {parameters.map(
              (parameter, index) =>
                parameter.in === location && (
                  <InputControl
                    key={index}
                    input={parameter}
                    entry={draft.parameters[index]}
                    onChange={(entry) => setParameter(index, entry)}
                  >
                    <Offers
                      offers={findOffers(parameter)}
                      onTake={(value) => setParameter(index, formatText(value))}
                    />
                  </InputControl>
                ),
            )}
          </fieldset>
        ),
      )}
      {body && (
        <fieldset className={styles.group}>
          <legend>
            <Translate id="openapiGenerics.request.body">Request body</Translate>
          </legend>
          <Select
            label={translate({ id: 'openapiGenerics.tryIt.contentType', message: 'Content type' })}
            options={bodies.map((it) => (it.kind === 'binary' ? it.accepted : it.contentType))}
            chosen={draft.body}
            onChoose={(index) => onChange({ ...draft, body: index })}
          />
          <BodyFields
            key={draft.body}
            body={body}
            findOffers={findOffers}
            entries={draft.bodies[draft.body]!}
            onChange={(entries) =>
              onChange({ ...draft, bodies: replaceAt(draft.bodies, draft.body, entries) })
            }
          />
        </fieldset>
      )}
      <Unsendable data={data} draft={draft} onChange={onChange} />
    </div>
  );
}
