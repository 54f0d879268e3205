import React, { useState, type ReactNode } from 'react';
import { translate } from '@docusaurus/Translate';
import { formatText, type RequestBody } from '@theme/OpenApiInternals';
import { Select } from '../Control';
import type { FindOffers } from '../offers/memory';
import Offers, { JsonOffers } from '../offers/Offers';
import styles from '../styles.module.css';
import { replaceAt, type InputValue } from './draft';
import InputControl from './InputControl';
import { liftPasswords, MASK } from './passwords';

interface Props {
  body: RequestBody;
  entries: InputValue[];
  findOffers: FindOffers;
  onChange: (entries: InputValue[]) => void;
}

export default function BodyFields({ body, entries, findOffers, onChange }: Props): ReactNode {
  const [example, setExample] = useState(0);
  const setEntry = (index: number, entry: InputValue): void => onChange(replaceAt(entries, index, entry));
  const bind = (index: number) => ({
    entry: entries[index],
    onChange: (entry: InputValue) => setEntry(index, entry),
  });
  if ('inputs' in body) {
    return body.inputs.map((input, index) => (
      <InputControl key={input.name} input={input} {...bind(index)}>
        {input.editor === 'text' && (
          <Offers offers={findOffers(input)} onTake={(value) => setEntry(index, formatText(value))} />
        )}
      </InputControl>
    ));
  }
  const { required } = body;
  if (body.kind === 'binary')
    return <InputControl input={{ name: body.accepted, required, editor: 'file' }} {...bind(0)} wide />;

  const { examples, password, passwords } = body;
  const text = entries[0] as string;
  const [, ...written] = liftPasswords(text, passwords);
  return (
    <>
      <Select
        label={translate({ id: 'openapiGenerics.example', message: 'Example' })}
        options={examples.map(({ label }, index) => label ?? String(index + 1))}
        chosen={example}
        onChoose={(index) => {
          setExample(index);
          onChange(liftPasswords(examples[index]!.text, passwords));
        }}
      />
      <InputControl
        input={{ name: body.contentType, required, editor: body.kind, password }}
        {...bind(0)}
        wide
      >
        {body.kind === 'json' && (
          <JsonOffers text={text} findOffers={findOffers} onChange={(it) => setEntry(0, it)} />
        )}
      </InputControl>
      {passwords.map(
        (name, index) =>
          written[index] === MASK && (
            <InputControl
              key={name}
              input={{ name, required: false, editor: 'text', password: true }}
              {...bind(index + 1)}
            >
              <div className={styles.hint}>
                {translate(
                  { id: 'openapiGenerics.tryIt.masked', message: 'Sent in place of {mask} above.' },
                  { mask: MASK },
                )}
              </div>
            </InputControl>
          ),
      )}
    </>
  );
}
