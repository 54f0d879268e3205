import { createElement, type ComponentType, type ReactNode } from 'react';

const notes = new Map<string, ComponentType>();

/** The list of notes and the site's MDX components are chunks of their own, so a page without a note loads neither. */
export async function loadNote(id: string): Promise<{ default: ComponentType }> {
  const [{ default: Content }, { default: MDXContent }] = await Promise.all([
    import('@generated/docusaurus-plugin-openapi-generics/notes.js').then((list) => list.default[id]!()),
    import('@theme/MDXContent'),
  ]);
  const Note = (): ReactNode => createElement(MDXContent, null, createElement(Content));
  notes.set(id, Note);
  return { default: Note };
}

export function getNote(id: string): ComponentType | undefined {
  return notes.get(id);
}
