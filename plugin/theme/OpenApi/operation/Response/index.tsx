import React, { type ReactNode } from 'react';
import Link from '@docusaurus/Link';
import Translate, { translate } from '@docusaurus/Translate';
import useBrokenLinks from '@docusaurus/useBrokenLinks';
import { useAnchorsOf } from '@theme/OpenApi/common/anchors';
import Bodies from '@theme/OpenApi/schema/Bodies';
import Fields from '@theme/OpenApi/Fields';
import ProblemCodes from '@theme/OpenApi/common/ProblemCodes';
import Prose from '@theme/OpenApi/common/Prose';
import Servers from '@theme/OpenApi/overview/Servers';
import Status from '@theme/OpenApi/common/Status';
import type { Body, Response as ResponseData } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  response: ResponseData;
  /** A response on the same page. A link to it stands in for the fields. */
  sameFieldsAs?: ResponseData;
  /** The caller shows the examples elsewhere. */
  withoutExamples?: boolean;
}

function ResponseLink({ link }: { link: ResponseData['links'][number] }): ReactNode {
  const { name, target, reference, description, parameters, requestBody, server } = link;
  return (
    <li>
      <b>{name}</b> {target && <Link to={target.href}>{target.label}</Link>}
      {reference && <code>{reference}</code>}
      <Prose html={description} />
      {parameters.map((parameter) => (
        <div key={parameter.name}>
          <code>{`${parameter.name} = ${parameter.value}`}</code>
        </div>
      ))}
      {requestBody !== undefined && (
        <div>
          <Translate id="openapiGenerics.request.body">Request body</Translate> <code>{requestBody}</code>
        </div>
      )}
      {server && <Servers servers={[server]} />}
    </li>
  );
}

/** What is left to say of bodies whose fields stand elsewhere. */
function listRemarks(bodies: Body[], withoutExamples = false): Body[] {
  return bodies
    .filter((it) => it.description ?? it.stream ?? it.parts ?? it.externalExamples ?? !withoutExamples)
    .map((body) => ({ ...body, sections: [] }));
}

export default function Response({ response, sameFieldsAs, withoutExamples }: Props): ReactNode {
  const { anchor, status, reason, description, convention, problems, headers, bodies, links } = response;
  useBrokenLinks().collectAnchor(anchor);
  useAnchorsOf(sameFieldsAs && bodies);
  return (
    <div id={anchor} className={styles.response}>
      <div className={styles.head}>
        <Status status={status} reason={reason} /> <Prose html={description} />
      </div>
      {convention && (
        <p className={styles.note}>
          <Translate id="openapiGenerics.response.convention">
            Team convention: the spec does not declare this response.
          </Translate>
        </p>
      )}
      {problems.length > 0 && (
        <>
          <h3>
            <Translate id="openapiGenerics.response.problems">Error codes</Translate>
          </h3>
          <ProblemCodes problems={problems} />
        </>
      )}
      <Bodies
        bodies={sameFieldsAs ? listRemarks(bodies, withoutExamples) : bodies}
        withoutExamples={withoutExamples}
      />
      {sameFieldsAs && (
        <p className={styles.note}>
          <a href={`#${sameFieldsAs.anchor}`}>
            {translate(
              { id: 'openapiGenerics.response.sameFields', message: 'The same fields as response {status}' },
              { status: sameFieldsAs.status },
            )}
          </a>
        </p>
      )}
      {bodies.length === 0 && (
        <p className={styles.note}>
          <Translate id="openapiGenerics.response.noBody">No body.</Translate>
        </p>
      )}
      {headers.length > 0 && (
        <>
          <h3>
            <Translate id="openapiGenerics.response.headers">Response headers</Translate>
          </h3>
          <Fields fields={headers} />
        </>
      )}
      {links.length > 0 && (
        <>
          <h3>
            <Translate id="openapiGenerics.response.links">Links</Translate>
          </h3>
          <ul className={styles.links}>
            {links.map((link) => (
              <ResponseLink key={link.name} link={link} />
            ))}
          </ul>
        </>
      )}
    </div>
  );
}
