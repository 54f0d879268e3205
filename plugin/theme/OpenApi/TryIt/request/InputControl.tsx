import React, { type ChangeEvent, type ReactNode } from 'react';
import { translate } from '@docusaurus/Translate';
import { parseJson, type Input } from '@theme/OpenApiInternals';
import Control, { MASKED } from '../Control';
import type { InputValue } from './draft';

const MAX_ROWS = 16;

interface Props {
  input: Pick<Input, 'name' | 'required' | 'editor' | 'choices' | 'password'> & { type?: string };
  entry: InputValue | undefined;
  /** It is a whole body, and takes the whole width and any number of lines. */
  wide?: boolean;
  onChange: (entry: InputValue) => void;
  /** Shown under the control. */
  children?: ReactNode;
}

function getHint({ editor }: Props['input'], text: string): string | undefined {
  if (editor === 'lines')
    return translate({ id: 'openapiGenerics.tryIt.lines', message: 'One item on each line.' });
  return editor === 'json' && text.trim() && parseJson(text) === undefined
    ? translate({ id: 'openapiGenerics.tryIt.invalidJson', message: 'This is not valid JSON.' })
    : undefined;
}

/** Shows the files again in a control that went away while another content type was chosen. */
function restoreFiles(control: HTMLInputElement | null, entry: InputValue | undefined): void {
  if (!control || control.files?.length || !Array.isArray(entry) || entry.length === 0) return;
  const transfer = new DataTransfer();
  entry.forEach((file) => transfer.items.add(file));
  control.files = transfer.files;
}

export default function InputControl({ input, entry, wide, onChange, children }: Props): ReactNode {
  const { name, type, required, editor, choices, password } = input;
  const text = typeof entry === 'string' ? entry : '';
  const bound = {
    value: text,
    onChange: ({ target }: ChangeEvent<Element & { value: string }>) => onChange(target.value),
  };
  return (
    <Control
      label={name}
      type={type}
      required={required}
      hint={getHint(input, text)}
      wide={wide}
      below={children}
    >
      {(attributes) => {
        if (editor === 'file' || editor === 'files') {
          return (
            <input
              {...attributes}
              ref={(control) => restoreFiles(control, entry)}
              type="file"
              multiple={editor === 'files'}
              onChange={({ target }) => onChange(Array.from(target.files ?? []))}
            />
          );
        }
        if (choices) {
          return (
            <select {...attributes} {...bound}>
              <option value="">
                {translate({ id: 'openapiGenerics.tryIt.notSent', message: '(not sent)' })}
              </option>
              {choices.map((choice) => (
                <option key={choice} value={choice}>
                  {choice}
                </option>
              ))}
            </select>
          );
        }
        if (password || (editor === 'text' && !wide))
          return <input {...attributes} {...(password && MASKED)} {...bound} />;
        const rows = Math.min(Math.max(text.split('\n').length, wide ? 4 : 2), MAX_ROWS);
        return <textarea {...attributes} {...bound} rows={rows} />;
      }}
    </Control>
  );
}
