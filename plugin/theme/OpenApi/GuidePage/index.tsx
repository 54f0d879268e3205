import React, { type ReactNode } from 'react';
import Heading from '@theme/Heading';
import Code from '@theme/OpenApi/common/Code';
import Page from '@theme/OpenApi/Page';
import Prose from '@theme/OpenApi/common/Prose';
import type { GuidePage as PageData } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  page: PageData;
}

function Block({ block }: { block: PageData['blocks'][number] }): ReactNode {
  switch (block.kind) {
    case 'html':
      return <Prose html={block.html} />;
    case 'code':
      return <Code syntax={block.syntax} title={block.title} code={block.code} scrolls />;
    case 'heading':
      return (
        <Heading as={block.level <= 2 ? 'h2' : block.level === 3 ? 'h3' : 'h4'} id={block.anchor}>
          <span dangerouslySetInnerHTML={{ __html: block.html }} />
        </Heading>
      );
  }
}

export default function GuidePage({ page }: Props): ReactNode {
  return (
    <Page head={page}>
      <div className={styles.guide}>
        {page.blocks.map((block, index) => (
          <Block key={index} block={block} />
        ))}
      </div>
    </Page>
  );
}
