import React, { Fragment, type ReactNode } from 'react';
import Link from '@docusaurus/Link';
import Translate, { translate } from '@docusaurus/Translate';
import useBrokenLinks from '@docusaurus/useBrokenLinks';
import Heading from '@theme/Heading';
import Badge from '@theme/OpenApi/Badge';
import Contents, { type Props as ContentsProps } from '@theme/OpenApi/common/Contents';
import Download from '@theme/OpenApi/common/Download';
import Facts from '@theme/OpenApi/common/Facts';
import Fold from '@theme/OpenApi/common/Fold';
import Note from '@theme/OpenApi/common/Note';
import OperationList from '@theme/OpenApi/common/OperationList';
import OutsideLink from '@theme/OpenApi/common/OutsideLink';
import Page from '@theme/OpenApi/Page';
import Prose from '@theme/OpenApi/common/Prose';
import SecuritySchemes from '@theme/OpenApi/overview/SecuritySchemes';
import Servers from '@theme/OpenApi/overview/Servers';
import type { OverviewPage as PageData, TagSummary } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  page: PageData;
}

const TAG_LEVELS = ['h2', 'h3', 'h4', 'h5'] as const;

const getTitle = ({ title }: TagSummary): string =>
  title || translate({ id: 'openapiGenerics.sidebar.operations', message: 'Operations' });

const getDocsLabel = (): string =>
  translate({ id: 'openapiGenerics.operation.externalDocs', message: 'See also' });

function Tag({ tag, depth = 0 }: { tag: TagSummary; depth?: number }): ReactNode {
  return (
    <section>
      <Heading as={TAG_LEVELS[depth] ?? 'h6'} id={tag.anchor}>
        {getTitle(tag)}
      </Heading>
      <Prose html={tag.description} />
      <Facts facts={[[getDocsLabel(), tag.externalDocs && <OutsideLink link={tag.externalDocs} />]]} />
      <OperationList operations={tag.operations} />
      {tag.children.map((child) => (
        <Tag key={child.anchor} tag={child} depth={depth + 1} />
      ))}
    </section>
  );
}

function About({ page: { servers, links } }: Props): ReactNode {
  const listLinks = (kind: PageData['links'][number]['kind']): ReactNode => {
    const own = links.filter((link) => link.kind === kind);
    return (
      own.length > 0 &&
      own.map(({ label, url = '' }, index) => (
        <Fragment key={index}>
          {index > 0 && ' · '}
          <OutsideLink link={{ label, url }} />
        </Fragment>
      ))
    );
  };
  return (
    <Facts
      facts={[
        [
          translate({ id: 'openapiGenerics.overview.servers', message: 'Servers' }),
          servers.length > 0 && <Servers servers={servers} />,
        ],
        [translate({ id: 'openapiGenerics.overview.contact', message: 'Contact' }), listLinks('contact')],
        [translate({ id: 'openapiGenerics.overview.license', message: 'Licence' }), listLinks('license')],
        [
          translate({ id: 'openapiGenerics.overview.terms', message: 'Terms of service' }),
          listLinks('terms'),
        ],
        [getDocsLabel(), listLinks('docs')],
      ]}
    />
  );
}

function Description({ page: { description, foldAt, headings = [] } }: Props): ReactNode {
  const brokenLinks = useBrokenLinks();
  headings.forEach(({ anchor }) => brokenLinks.collectAnchor(anchor));
  return (
    <>
      <Prose html={description?.slice(0, foldAt)} />
      {foldAt !== undefined && (
        <div className={styles.more}>
          <Fold
            boxed
            summary={
              <Translate id="openapiGenerics.overview.more">Read the rest of the introduction</Translate>
            }
          >
            <Prose html={description?.slice(foldAt)} />
          </Fold>
        </div>
      )}
    </>
  );
}

function Logo({ logo: { url, alt, href } }: { logo: NonNullable<PageData['logo']> }): ReactNode {
  const image = <img className={styles.logo} src={url} alt={alt || (href ?? '')} />;
  return href ? <a href={href}>{image}</a> : image;
}

function listEntries({ headings = [], security, tags, webhooks = [] }: PageData): ContentsProps['entries'] {
  const toEntry = (tag: TagSummary, depth: number) => ({ label: getTitle(tag), anchor: tag.anchor, depth });
  const introduction = translate({ id: 'openapiGenerics.overview.introduction', message: 'Introduction' });
  const authentication = translate({ id: 'openapiGenerics.security', message: 'Authentication' });
  const webhooksLabel = translate({ id: 'openapiGenerics.sidebar.webhooks', message: 'Webhooks' });
  return [
    ...(headings.length > 0 ? [{ label: introduction, depth: 0 }] : []),
    ...headings.map((heading) => ({ ...heading, depth: heading.depth + 1 })),
    ...(security.length > 0 ? [{ label: authentication, anchor: 'authentication', depth: 0 }] : []),
    ...tags.flatMap((tag) => [
      toEntry(tag, 0),
      // A group is often named after its main tag.
      ...tag.children.filter(({ title }) => title !== tag.title).map((child) => toEntry(child, 1)),
    ]),
    ...(webhooks.length > 0 ? [{ label: webhooksLabel, anchor: 'webhooks', depth: 0 }] : []),
  ];
}

export default function OverviewPage({ page }: Props): ReactNode {
  return (
    <Page head={page} marks={page.version && <Badge>{page.version}</Badge>}>
      <Contents entries={listEntries(page)}>
        <div className={styles.actions}>
          <Link className="button button--primary" to={page.usageHref}>
            <Translate id="openapiGenerics.sidebar.usage">Use this API</Translate>
          </Link>{' '}
          <Download file={page.spec}>
            <Translate id="openapiGenerics.spec.download">Download the OpenAPI spec</Translate>
          </Download>
          {page.logo && <Logo logo={page.logo} />}
        </div>
        <Description page={page} />
        <Note id={page.noteId} />
        <div className={styles.about}>
          <About page={page} />
        </div>
        <SecuritySchemes schemes={page.security} />
        {page.tags.map((tag) => (
          <Tag key={tag.anchor} tag={tag} />
        ))}
        {page.webhooks && page.webhooks.length > 0 && (
          <section>
            <Heading as="h2" id="webhooks">
              {translate({ id: 'openapiGenerics.sidebar.webhooks', message: 'Webhooks' })}
            </Heading>
            <OperationList operations={page.webhooks} />
          </section>
        )}
      </Contents>
    </Page>
  );
}
