import React, { type ReactNode } from 'react';
import clsx from 'clsx';
import Translate from '@docusaurus/Translate';
import {
  formatJson,
  formatText,
  isJsonObject,
  isJsonString,
  parseJsonAsWritten,
  setPath,
  type Json,
} from '@theme/OpenApiInternals';
import styles from '../styles.module.css';
import type { FindOffers, Offer } from './memory';

interface Props {
  offers: Offer[];
  /** Shown where the offers are not under their input's own control. */
  name?: string;
  onTake: (value: Json) => void;
}

export default function Offers({ offers, name, onTake }: Props): ReactNode {
  return offers.map(({ value, source }) => {
    const text = formatText(value);
    return (
      <button
        key={text}
        type="button"
        className={clsx('clean-btn', styles.offer)}
        onClick={() => onTake(value)}
      >
        <Translate
          id="openapiGenerics.tryIt.offer"
          values={{ value: <code>{name ? `${name}: ${text}` : text}</code>, source }}
        >
          {'Use {value} from {source}'}
        </Translate>
      </button>
    );
  });
}

interface JsonProps {
  text: string;
  findOffers: FindOffers;
  onChange: (text: string) => void;
}

/** The offers for the members of a JSON body. A member keeps its JSON type. */
export function JsonOffers({ text, findOffers, onChange }: JsonProps): ReactNode {
  const body = parseJsonAsWritten(text);
  if (!isJsonObject(body)) return null;
  return Object.entries(body).map(([name, old]) => {
    const take = (value: Json): void => {
      const written = formatText(value);
      const isNumber = !isJsonString(old) && old !== null && /^-?(0|[1-9]\d*)$/.test(written);
      const member = isNumber ? BigInt(written) : old === null ? value : written;
      onChange(formatJson(setPath(body, [name], member), '  '));
    };
    return <Offers key={name} name={name} offers={findOffers({ name })} onTake={take} />;
  });
}
