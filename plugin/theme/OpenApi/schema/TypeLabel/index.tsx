import React, { type ReactNode } from 'react';
import Link from '@docusaurus/Link';
import { translate } from '@docusaurus/Translate';
import Breakable from '@theme/OpenApi/common/Breakable';
import type { TypeLabel as Label } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  type: Label;
  /** For a label inside a link or a `<summary>`, which may hold no link. */
  unlinked?: boolean;
  /** A row styles its label by element, since a class on each of hundreds would add up. */
  inRow?: boolean;
}

export default function TypeLabel({ type, unlinked, inRow }: Props): ReactNode {
  const pieces = type.map((piece, index) => {
    if (typeof piece === 'string') return piece;
    if (unlinked || !('href' in piece)) return piece.text;
    return (
      <Link key={index} to={piece.href}>
        {inRow ? piece.text : <Breakable text={piece.text} />}
      </Link>
    );
  });
  const isMissing = type.some((piece) => typeof piece !== 'string' && 'missing' in piece);
  return (
    <>
      <code className={inRow && type.every((piece) => typeof piece === 'string') ? undefined : styles.type}>
        {/* React puts a comment between two texts. */}
        {pieces.every((piece) => typeof piece === 'string') ? pieces.join('') : pieces}
      </code>
      {isMissing && (
        <small className={styles.missing}>
          {` ${translate({ id: 'openapiGenerics.mark.missing', message: 'not defined in the spec' })}`}
        </small>
      )}
    </>
  );
}
