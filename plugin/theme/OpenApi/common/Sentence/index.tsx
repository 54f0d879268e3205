import React, { Fragment, type ReactNode } from 'react';
import { translate } from '@docusaurus/Translate';
import Prose from '@theme/OpenApi/common/Prose';
import TypeLabel from '@theme/OpenApi/schema/TypeLabel';
import type { Words } from 'docusaurus-plugin-openapi-generics/page-data';
import { describeLimits } from '@theme/OpenApi/schema/Constraints/limits';
import { PHRASES, type PhraseId } from '@theme/OpenApiInternals';

export interface Props {
  words: Words;
}

// `write-translations` warns of each call of `translate` whose id it cannot read. It gets these ids from a list.
const lookUp = translate;

function showAll(parts: Words[], isFirst: boolean): ReactNode {
  return parts.map((part, index) => <Fragment key={index}>{show(part, isFirst && index === 0)}</Fragment>);
}

function show(words: Words, isFirst: boolean): ReactNode {
  if (typeof words === 'string') return isFirst ? words.charAt(0).toUpperCase() + words.slice(1) : words;
  if (Array.isArray(words)) return showAll(words, isFirst);
  if ('code' in words) return <code>{words.code}</code>;
  if ('html' in words) return <Prose html={words.html} />;
  if ('type' in words) return <TypeLabel type={words.type} />;
  if ('limits' in words) {
    return showAll(
      describeLimits(words.limits).flatMap(({ label, literal }, index) => [
        `${index > 0 ? ', ' : ''}${label.charAt(0).toLowerCase()}${label.slice(1)}`,
        ...(literal === undefined ? [] : [' ', { code: literal }]),
      ]),
      isFirst,
    );
  }
  const pieces = lookUp({ id: `openapiGenerics.phrase.${words.id}`, message: PHRASES[words.id as PhraseId] })
    .split(/\{([abc])\}/)
    .map((piece, index) => (index % 2 ? (words.parts?.['abc'.indexOf(piece)] ?? '') : piece));
  return showAll(pieces.filter(Boolean), isFirst);
}

export default function Sentence({ words }: Props): ReactNode {
  return show(words, true);
}
