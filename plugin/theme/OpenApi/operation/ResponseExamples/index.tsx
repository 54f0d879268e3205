import React, { type ReactNode } from 'react';
import Translate from '@docusaurus/Translate';
import useIsBrowser from '@docusaurus/useIsBrowser';
import Examples from '@theme/OpenApi/operation/Examples';
import Status from '@theme/OpenApi/common/Status';
import type { Response } from 'docusaurus-plugin-openapi-generics/page-data';

export interface Props {
  responses: Response[];
  /** The index of the one to show. The others are in the HTML, hidden. */
  selected: number;
}

export default function ResponseExamples({ responses, selected }: Props): ReactNode {
  const isBrowser = useIsBrowser();
  return (
    <div data-panels="" data-response-examples="">
      {responses.map(({ anchor, status, reason, bodies, sameFieldsAs }, index) => {
        // Generated from the same fields, it is nearly the example above, so only the twin and the browser have it.
        const examples = bodies
          .flatMap((body) => body.examples)
          .filter(({ generated }) => isBrowser || !(generated && sameFieldsAs));
        const title = (
          <>
            <Translate id="openapiGenerics.response.example">Example response</Translate>{' '}
            <Status status={status} reason={reason} />
          </>
        );
        return (
          examples.length > 0 && (
            <div key={anchor} hidden={index !== selected}>
              <Examples title={title} examples={examples} />
            </div>
          )
        );
      })}
    </div>
  );
}
