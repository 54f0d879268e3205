import React, { Fragment, type ReactNode } from 'react';
import Translate, { translate } from '@docusaurus/Translate';
import Heading from '@theme/Heading';
import Card from '@theme/OpenApi/common/Card';
import Code from '@theme/OpenApi/common/Code';
import Download from '@theme/OpenApi/common/Download';
import Facts from '@theme/OpenApi/common/Facts';
import GuideLinks from '@theme/OpenApi/GuideLinks';
import Page from '@theme/OpenApi/Page';
import ProblemCodes from '@theme/OpenApi/common/ProblemCodes';
import SecuritySchemes from '@theme/OpenApi/overview/SecuritySchemes';
import TypeLabel from '@theme/OpenApi/schema/TypeLabel';
import type { UsagePage as PageData } from 'docusaurus-plugin-openapi-generics/page-data';
import Generics from './Generics';
import styles from './styles.module.css';

export interface Props {
  page: PageData;
}

function Errors({ page: { problems, errorTypes } }: Props): ReactNode {
  if (problems.length === 0 && errorTypes.length === 0) return null;
  const types = errorTypes.map((type, index) => (
    <Fragment key={index}>
      {index > 0 && ', '}
      <TypeLabel type={type} />
    </Fragment>
  ));
  return (
    <section>
      <Heading as="h2" id="errors">
        {translate({ id: 'openapiGenerics.usage.errors', message: 'Errors' })}
      </Heading>
      <Facts
        facts={[
          [
            translate({ id: 'openapiGenerics.usage.errorTypes', message: 'Error body' }),
            types.length > 0 && types,
          ],
        ]}
      />
      {problems.length > 0 && <ProblemCodes problems={problems} />}
    </section>
  );
}

export default function UsagePage({ page }: Props): ReactNode {
  const title = translate({ id: 'openapiGenerics.sidebar.usage', message: 'Use this API' });
  const summary = translate(
    { id: 'openapiGenerics.usage.intro', message: 'What you need to call {api} from your own code.' },
    { api: page.apiTitle },
  );
  return (
    <Page head={{ ...page, title, summary }}>
      <p>{summary}</p>
      <GuideLinks guides={page.guides} />
      <Heading as="h2" id="downloads">
        {translate({ id: 'openapiGenerics.usage.downloads', message: 'Downloads' })}
      </Heading>
      <ul className={styles.downloads}>
        {[...page.clients, { ...page.spec, label: 'OpenAPI' }].map((file) => (
          <li key={file.url}>
            <b>{file.label}</b> <Download file={file} />
          </li>
        ))}
      </ul>
      {page.clientCommand && (
        <>
          <p>
            <Translate id="openapiGenerics.usage.command">
              Each client has a README, and a program for each operation in its examples folder. To keep a
              client up to date in your own build, install docusaurus-plugin-openapi-generics and generate the
              client from the spec:
            </Translate>
          </p>
          <Card>
            <Code syntax="bash" code={page.clientCommand} />
          </Card>
        </>
      )}
      {page.generics.length > 0 && <Generics generics={page.generics} />}
      <SecuritySchemes schemes={page.security} />
      <Errors page={page} />
      {page.generatorPom && (
        <section>
          <Heading as="h2" id="generate">
            {translate({ id: 'openapiGenerics.usage.generate', message: 'Generate a Java client' })}
          </Heading>
          <p>
            <Translate id="openapiGenerics.usage.generate.intro">
              This Maven build generates a client from the spec and keeps its generics.
            </Translate>
          </p>
          <Card title="pom.xml">
            <Code syntax="xml" code={page.generatorPom} />
          </Card>
        </section>
      )}
      {page.declaration && (
        <section>
          <Heading as="h2" id="declare">
            {translate({ id: 'openapiGenerics.usage.declare', message: 'Declare the generics' })}
          </Heading>
          <p>
            <Translate id="openapiGenerics.usage.declare.intro">
              This spec does not declare its generics. Its server team can do so by marking each wrapper like
              this.
            </Translate>
          </p>
          <Card>
            <Code syntax="yaml" code={page.declaration} />
          </Card>
        </section>
      )}
    </Page>
  );
}
