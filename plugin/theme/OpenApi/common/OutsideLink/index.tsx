import React, { type ReactNode } from 'react';
import type { OutsideLink as LinkData } from 'docusaurus-plugin-openapi-generics/page-data';

export interface Props {
  link: LinkData;
}

/** Its URL may be a static file or another site, so the router must not take it. */
export default function OutsideLink({ link: { url, label = url } }: Props): ReactNode {
  if (!url) return label;
  const isOtherSite = /^(https?:)?\/\//i.test(url);
  return (
    <a href={url} {...(isOtherSite && { target: '_blank', rel: 'noopener noreferrer' })}>
      {label}
    </a>
  );
}
