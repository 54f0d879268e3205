import React, { useId, type ReactNode } from 'react';
import clsx from 'clsx';
import Translate from '@docusaurus/Translate';
import styles from './Control.module.css';
import common from './styles.module.css';

interface Attributes {
  id: string;
  className: string | undefined;
  'aria-describedby': string | undefined;
  'aria-required': boolean | undefined;
  spellCheck: false;
  autoCapitalize: 'off';
  autoComplete: 'off';
}

// Browsers ignore "off" on a password, and would fill in the reader's own for this site.
export const MASKED = { type: 'password', autoComplete: 'one-time-code' };

interface Props {
  label: ReactNode;
  type?: string;
  required?: boolean;
  hint?: ReactNode;
  /** The label goes above, not beside. */
  wide?: boolean;
  below?: ReactNode;
  children: (attributes: Attributes) => ReactNode;
}

/** A labelled row of the form. */
export default function Control({ label, type, required, hint, wide, below, children }: Props): ReactNode {
  const id = useId();
  return (
    <div className={clsx(styles.row, wide && styles.wide)}>
      <div className={styles.label}>
        <label htmlFor={id}>{label}</label>
        {(type || required) && (
          <small>
            {type}{' '}
            {required && (
              <span className={styles.required}>
                <Translate id="openapiGenerics.mark.required">required</Translate>
              </span>
            )}
          </small>
        )}
      </div>
      <div>
        {children({
          id,
          className: styles.control,
          'aria-describedby': hint ? `${id}-hint` : undefined,
          'aria-required': required || undefined,
          spellCheck: false,
          autoCapitalize: 'off',
          autoComplete: 'off',
        })}
        {hint && (
          <div id={`${id}-hint`} className={common.hint}>
            {hint}
          </div>
        )}
        {below}
      </div>
    </div>
  );
}

interface SelectProps {
  label: string;
  options: string[];
  chosen: number;
  onChoose: (index: number) => void;
}

/** A labelled `<select>`. It renders nothing for fewer than two options. */
export function Select({ label, options, chosen, onChoose }: SelectProps): ReactNode {
  if (options.length < 2) return null;
  return (
    <Control label={label}>
      {(attributes) => (
        <select {...attributes} value={chosen} onChange={({ target }) => onChoose(Number(target.value))}>
          {options.map((option, index) => (
            <option key={index} value={index}>
              {option}
            </option>
          ))}
        </select>
      )}
    </Control>
  );
}
