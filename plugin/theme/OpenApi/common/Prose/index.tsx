import React, { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import Noop from '@docusaurus/Noop';
import Mermaid from '@theme/Mermaid';
import type { Html } from 'docusaurus-plugin-openapi-generics/page-data';
import styles from './styles.module.css';

export interface Props {
  html: Html | undefined;
}

/** A diagram's source is in the static HTML. In the browser it gives its place to the site's `Mermaid`. */
function ProseWithDiagrams({ html }: { html: Html }): ReactNode {
  const root = useRef<HTMLDivElement>(null);
  const [diagrams, setDiagrams] = useState<{ place: Element; source: string }[]>([]);
  // React writes the HTML again whenever this object is a new one.
  const content = useMemo(() => ({ __html: html }), [html]);
  useEffect(() => {
    const found = [...root.current!.querySelectorAll('pre > .language-mermaid')].map((code) => {
      const place = document.createElement('div');
      code.parentElement!.replaceWith(place);
      return { place, source: code.textContent! };
    });
    if (found.length > 0) setDiagrams(found);
  }, [html]);
  return (
    <>
      <div ref={root} className={styles.prose} dangerouslySetInnerHTML={content} />
      {diagrams.map(({ place, source }, index) => createPortal(<Mermaid value={source} />, place, index))}
    </>
  );
}

export default function Prose({ html }: Props): ReactNode {
  if (!html) return null;
  // The classic theme's `Mermaid` draws nothing.
  if (html.includes('class="language-mermaid"') && Mermaid !== Noop) return <ProseWithDiagrams html={html} />;
  return <div className={styles.prose} dangerouslySetInnerHTML={{ __html: html }} />;
}
