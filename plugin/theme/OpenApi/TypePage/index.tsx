import React, { Fragment, type ReactNode } from 'react';
import clsx from 'clsx';
import Link from '@docusaurus/Link';
import Translate, { translate } from '@docusaurus/Translate';
import Heading from '@theme/Heading';
import Badge from '@theme/OpenApi/Badge';
import Deprecated from '@theme/OpenApi/common/Deprecated';
import Examples from '@theme/OpenApi/operation/Examples';
import Facts from '@theme/OpenApi/common/Facts';
import Fold from '@theme/OpenApi/common/Fold';
import OperationList from '@theme/OpenApi/common/OperationList';
import Page from '@theme/OpenApi/Page';
import Prose from '@theme/OpenApi/common/Prose';
import Signature from '@theme/OpenApi/Signature';
import TypeLabel from '@theme/OpenApi/schema/TypeLabel';
import Value from '@theme/OpenApi/schema/Value';
import { toTypeText } from '@theme/OpenApiInternals';
import type { PageLink, TypePage as PageData } from 'docusaurus-plugin-openapi-generics/page-data';
import { listMarks } from '@theme/OpenApi/Fields/marks';
import styles from './styles.module.css';

export interface Props {
  page: PageData;
}

const MAX_OPEN_OPERATIONS = 20;

function TypeLinks({ links }: { links: PageLink[] }): ReactNode {
  return links.map(({ label, href }, index) => (
    <Fragment key={href}>
      {index > 0 && ', '}
      <Link className={styles.typeLink} to={href}>
        {label}
      </Link>
    </Fragment>
  ));
}

function Uses({ page: { instances, operations, types } }: Props): ReactNode {
  return (
    <>
      {instances.length > 0 && (
        <section>
          <Heading as="h2" id="instances">
            {translate({ id: 'openapiGenerics.type.instances', message: 'Instances' })}
          </Heading>
          <ul className={styles.instances}>
            {instances.map((instance, index) => (
              <li key={index}>
                <Signature signature={instance} /> <small>{instance.schemaName}</small>
              </li>
            ))}
          </ul>
        </section>
      )}
      {operations.length > 0 && (
        <section>
          <Heading as="h2" id="used-by-operations">
            {translate({ id: 'openapiGenerics.type.operations', message: 'Operations that use it' })}
          </Heading>
          {operations.length > MAX_OPEN_OPERATIONS ? (
            <Fold
              summary={translate(
                { id: 'openapiGenerics.type.allOperations', message: 'Operations ({count})' },
                { count: operations.length },
              )}
            >
              <OperationList operations={operations} />
            </Fold>
          ) : (
            <OperationList operations={operations} />
          )}
        </section>
      )}
      {types.length > 0 && (
        <section>
          <Heading as="h2" id="used-by-types">
            {translate({ id: 'openapiGenerics.type.types', message: 'Types that use it' })}
          </Heading>
          <TypeLinks links={types} />
        </section>
      )}
    </>
  );
}

export default function TypePage({ page }: Props): ReactNode {
  const { value, javaClass, parents, example, moreExamples = [] } = page;
  const valueMarks = listMarks({ ...value, title: undefined });
  const marks = (
    <>
      {page.generic && (
        <Badge tone="info">
          <Translate id="openapiGenerics.mark.generic">generic</Translate>
        </Badge>
      )}
      {valueMarks && <Badge>{valueMarks}</Badge>}
      {page.deprecated && <Deprecated />}
    </>
  );
  return (
    <Page head={page} marks={marks}>
      {value.title && <p>{value.title}</p>}
      <Prose html={value.description} />
      <Facts
        facts={[
          [
            translate({ id: 'openapiGenerics.type', message: 'Type' }),
            toTypeText(value.type) !== page.title && <TypeLabel type={value.type} />,
          ],
          [
            translate({ id: 'openapiGenerics.type.parents', message: 'Extends' }),
            parents.length > 0 && <TypeLinks links={parents} />,
          ],
          [
            translate({ id: 'openapiGenerics.type.javaClass', message: 'Java class' }),
            javaClass && <code>{javaClass}</code>,
          ],
        ]}
      />
      <div className={clsx(styles.page, example && styles.columns)}>
        <div>
          <Value value={{ ...value, title: undefined, description: undefined }} />
        </div>
        {example && (
          <div className={styles.example}>
            <Examples
              title={<Translate id="openapiGenerics.example">Example</Translate>}
              examples={[example, ...moreExamples]}
            />
          </div>
        )}
        <div>
          <Uses page={page} />
        </div>
      </div>
    </Page>
  );
}
