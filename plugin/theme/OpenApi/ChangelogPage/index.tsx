import React, { type ReactNode } from 'react';
import Head from '@docusaurus/Head';
import Translate, { translate } from '@docusaurus/Translate';
import Heading from '@theme/Heading';
import Badge from '@theme/OpenApi/Badge';
import Page from '@theme/OpenApi/Page';
import type { ChangeGroup, ChangelogPage as PageData } from 'docusaurus-plugin-openapi-generics/page-data';
import Change from './Change';
import styles from './styles.module.css';

export interface Props {
  page: PageData;
}

const LEVELS = {
  breaking: {
    tone: 'danger',
    name: () => translate({ id: 'openapiGenerics.changelog.breaking', message: 'Breaking' }),
    meaning: () =>
      translate({
        id: 'openapiGenerics.changelog.breakingMeaning',
        message: 'A client that works today can stop working.',
      }),
  },
  risky: {
    tone: 'warning',
    name: () => translate({ id: 'openapiGenerics.changelog.risky', message: 'Risky' }),
    meaning: () =>
      translate({
        id: 'openapiGenerics.changelog.riskyMeaning',
        message: 'Most clients keep working. Check yours.',
      }),
  },
  safe: {
    tone: 'success',
    name: () => translate({ id: 'openapiGenerics.changelog.safe', message: 'Safe' }),
    meaning: () =>
      translate({ id: 'openapiGenerics.changelog.safeMeaning', message: 'Clients need no change.' }),
  },
} as const;

function Group({ group: { level, changes } }: { group: ChangeGroup }): ReactNode {
  const { tone, name, meaning } = LEVELS[level];
  return (
    <>
      <h3 className={styles.level}>
        {name()} <Badge tone={tone}>{changes.length}</Badge> <small>{meaning()}</small>
      </h3>
      <ul className={styles.changes}>
        {changes.map((change, index) => (
          <Change key={index} change={change} />
        ))}
      </ul>
    </>
  );
}

export default function ChangelogPage({ page }: Props): ReactNode {
  const title = translate({ id: 'openapiGenerics.sidebar.changelog', message: 'Changelog' });
  const summary = translate(
    { id: 'openapiGenerics.changelog.summary', message: 'What changed in each version of {api}.' },
    { api: page.breadcrumbs[0]!.label },
  );
  const feed = translate({ id: 'openapiGenerics.changelog.feed', message: 'Atom feed' });
  return (
    <Page
      head={{ ...page, title, summary }}
      marks={
        <a className={styles.feed} href={page.feedUrl}>
          {feed}
        </a>
      }
    >
      <Head>
        <link rel="alternate" type="application/atom+xml" title={title} href={page.feedUrl} />
      </Head>
      {page.releases.map(({ label, previousLabel, anchor, groups }) => (
        <section key={anchor} className={styles.release}>
          <Heading as="h2" id={anchor}>
            {label}
          </Heading>
          <p>
            {groups.length > 0 ? (
              <Translate id="openapiGenerics.changelog.since" values={{ label: previousLabel }}>
                {'Changes since {label}.'}
              </Translate>
            ) : (
              <Translate id="openapiGenerics.changelog.none" values={{ label: previousLabel }}>
                {'Requests and responses are the same as in {label}.'}
              </Translate>
            )}
          </p>
          {groups.map((group) => (
            <Group key={group.level} group={group} />
          ))}
        </section>
      ))}
    </Page>
  );
}
