import React, { type ReactNode } from 'react';
import clsx from 'clsx';
import Translate from '@docusaurus/Translate';
import common from '../styles.module.css';
import type { PageOutcome } from './paging';

/** Why a list has no next page. */
export default function PageEnd({ end }: Pick<PageOutcome, 'end'>): ReactNode {
  if (!end) return null;
  if (end === 'last') {
    return (
      <p className={common.hint}>
        <Translate id="openapiGenerics.tryIt.reply.last">This is the last page.</Translate>
      </p>
    );
  }
  return (
    <p className={clsx(common.note, common.warning)}>
      {end === 'hiddenLink' ? (
        <Translate id="openapiGenerics.tryIt.reply.hiddenLink">
          More pages may follow. This list pages by its Link header, which CORS hides unless the server names
          it in Access-Control-Expose-Headers.
        </Translate>
      ) : end === 'stuck' ? (
        <Translate id="openapiGenerics.tryIt.reply.stuck">
          The reply says that more pages follow, but not how to get them.
        </Translate>
      ) : (
        <Translate id="openapiGenerics.tryIt.reply.noPage">
          The reply holds no page, so the list may not end here.
        </Translate>
      )}
    </p>
  );
}
