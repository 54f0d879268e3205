import type { ComponentType } from 'react';

const notes = new Map<string, ComponentType>();

/** The list of notes is a chunk of its own, so a page without a note loads none of this. */
export async function loadNote(id: string): Promise<{ default: ComponentType }> {
  const { default: loaders } = await import('@generated/docusaurus-plugin-openapi-generics/notes.js');
  const note = await loaders[id]!();
  notes.set(id, note.default);
  return note;
}

export function getNote(id: string): ComponentType | undefined {
  return notes.get(id);
}
