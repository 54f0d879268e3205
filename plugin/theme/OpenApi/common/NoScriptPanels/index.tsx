import React, { type ReactNode } from 'react';

const STYLE =
  '<style>[data-panels] [hidden]{display:block!important}[data-panels] [role=tablist]{display:none!important}</style>';

/** Without scripts no tab can be chosen, so every panel inside a `data-panels` element is shown. */
export default function NoScriptPanels(): ReactNode {
  return <noscript dangerouslySetInnerHTML={{ __html: STYLE }} />;
}
