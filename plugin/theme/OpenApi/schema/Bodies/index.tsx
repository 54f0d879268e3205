import React, { Fragment, type ReactNode } from 'react';
import { translate } from '@docusaurus/Translate';
import Body from '@theme/OpenApi/schema/Body';
import Fields from '@theme/OpenApi/Fields';
import Fold from '@theme/OpenApi/common/Fold';
import ParameterNotes from '@theme/OpenApi/schema/ParameterNotes';
import Prose from '@theme/OpenApi/common/Prose';
import TypeLabel from '@theme/OpenApi/schema/TypeLabel';
import Value from '@theme/OpenApi/schema/Value';
import type { Body as BodyData, Part } from 'docusaurus-plugin-openapi-generics/page-data';

export interface Props {
  bodies: BodyData[];
  /** The caller shows the examples elsewhere. */
  withoutExamples?: boolean;
}

function Parts({ parts }: { parts: Part[] }): ReactNode {
  return parts.map(({ name, encoding, spellings, headers, parts: inner }, index) => {
    const title =
      name === '[]'
        ? translate({ id: 'openapiGenerics.part.rest', message: 'Other parts' })
        : translate({ id: 'openapiGenerics.part', message: 'Part {name}' }, { name });
    return (
      <Fold key={index} open summary={encoding ? `${title}: ${encoding} ` : `${title} `}>
        {spellings && <ParameterNotes notes={{ spellings }} />}
        {headers && <small>{translate({ id: 'openapiGenerics.part.headers', message: 'Headers' })} </small>}
        {headers && <Fields fields={headers} />}
        {inner && <Parts parts={inner} />}
      </Fold>
    );
  });
}

/** Each body, with what its media type says beyond the schema. */
export default function Bodies({ bodies, withoutExamples }: Props): ReactNode {
  return bodies.map((body, index) => (
    <Fragment key={index}>
      <Body body={body} withoutExamples={withoutExamples} />
      <Prose html={body.description} />
      {body.stream && (
        <Fold summary={translate({ id: 'openapiGenerics.body.stream', message: 'The whole stream' })}>
          <TypeLabel type={body.stream.type} /> <Value value={body.stream} />
        </Fold>
      )}
      {body.parts && <Parts parts={body.parts} />}
      {body.externalExamples && <ParameterNotes notes={{ examples: body.externalExamples }} />}
    </Fragment>
  ));
}
