import React, { Fragment, type ReactNode } from 'react';

export interface Props {
  text: string;
}

/** Shorter text fits a phone's line, and needs no markup. */
const LONG_WORD = /\S{22}/;
const BETWEEN_WORDS = /(?<=\w)(?=[/?])|(?<=[a-z])(?=[A-Z])|(?<=[a-z][._])(?=[a-z])/;

/** Lets a long name or URL break between its words, and not inside one. */
export default function Breakable({ text }: Props): ReactNode {
  if (!LONG_WORD.test(text)) return text;
  return text.split(BETWEEN_WORDS).map((part, index) => (
    <Fragment key={index}>
      {index > 0 && <wbr />}
      {part}
    </Fragment>
  ));
}
