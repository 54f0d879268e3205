import React, { type ReactNode } from 'react';
import Head from '@docusaurus/Head';
import Link from '@docusaurus/Link';
import Translate from '@docusaurus/Translate';
import type { PageVersions } from 'docusaurus-plugin-openapi-generics/page-data';

export interface Props {
  versions: PageVersions;
}

/** On an older version's page. Docusaurus also leaves a `noindex` page out of the sitemap. */
export default function VersionBanner({ versions: { choices } }: Props): ReactNode {
  const current = choices[0]!;
  if (current.shown) return null;
  const values = {
    shown: choices.find((choice) => choice.shown)!.label,
    current: <Link to={current.href}>{current.label}</Link>,
  };
  return (
    <div className="alert alert--warning margin-bottom--md" role="note">
      <Head>
        <meta name="robots" content="noindex" />
      </Head>
      {current.lacksPage ? (
        <Translate id="openapiGenerics.versions.bannerLacking" values={values}>
          {'This is the older version {shown}. The current version, {current}, does not have this page.'}
        </Translate>
      ) : (
        <Translate id="openapiGenerics.versions.banner" values={values}>
          {'This is the older version {shown}. See this page in the current version, {current}.'}
        </Translate>
      )}
    </div>
  );
}
