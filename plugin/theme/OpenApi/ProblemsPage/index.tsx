import React, { Fragment, type ReactNode } from 'react';
import Link from '@docusaurus/Link';
import Translate, { translate } from '@docusaurus/Translate';
import Heading from '@theme/Heading';
import Facts from '@theme/OpenApi/common/Facts';
import Fold from '@theme/OpenApi/common/Fold';
import OperationList from '@theme/OpenApi/common/OperationList';
import Page from '@theme/OpenApi/Page';
import Prose from '@theme/OpenApi/common/Prose';
import Status from '@theme/OpenApi/common/Status';
import type { ProblemsPage as PageData } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  page: PageData;
}

type Problem = PageData['problems'][number];

function ApiOperations({ api }: { api: Problem['apis'][number] }): ReactNode {
  const link = <Link to={api.href}>{api.label}</Link>;
  if (api.everywhere) {
    return (
      <div>
        <Translate id="openapiGenerics.problems.everywhere" values={{ api: link }}>
          {'Every operation of {api}'}
        </Translate>
      </div>
    );
  }
  return (
    <Fold summary={`${api.label} (${api.operations.length})`} open={api.operations.length <= 3}>
      <OperationList operations={api.operations} />
    </Fold>
  );
}

function ProblemSection({
  problem: { name, anchor, statuses, meanings, types, apis },
}: {
  problem: Problem;
}): ReactNode {
  const otherTypes = types.filter((type) => type !== name);
  return (
    <section className={styles.problem}>
      <div>
        <Heading as="h2" id={anchor}>
          {name}
        </Heading>
        {statuses.map((status) => (
          <Fragment key={status}>
            <Status status={status} />{' '}
          </Fragment>
        ))}
      </div>
      <div>
        {meanings.map((meaning) => (
          <Prose key={meaning} html={meaning} />
        ))}
        <Facts
          facts={[
            [
              translate({ id: 'openapiGenerics.type', message: 'Type' }),
              otherTypes.length > 0 &&
                otherTypes.map((type) => (
                  <div key={type}>
                    <code>{type}</code>
                  </div>
                )),
            ],
            [
              translate({ id: 'openapiGenerics.problems.raisedBy', message: 'Raised by' }),
              apis.length > 0 && apis.map((api) => <ApiOperations key={api.href} api={api} />),
            ],
          ]}
        />
      </div>
    </section>
  );
}

export default function ProblemsPage({ page: { problems, markdownUrl } }: Props): ReactNode {
  const head = {
    title: translate({ id: 'openapiGenerics.sidebar.problems', message: 'Problem catalogue' }),
    summary: translate({
      id: 'openapiGenerics.problems.summary',
      message: 'Every error code and problem type, with its meaning and the operations that raise it.',
    }),
    breadcrumbs: [],
    markdownUrl,
  };
  return (
    <Page head={head}>
      <p>
        {problems.length > 0 ? (
          head.summary
        ) : (
          <Translate id="openapiGenerics.problems.empty">No API documents an error code yet.</Translate>
        )}
      </p>
      {problems.map((problem) => (
        <ProblemSection key={problem.anchor} problem={problem} />
      ))}
    </Page>
  );
}
