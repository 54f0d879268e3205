declare module '@generated/docusaurus-plugin-openapi-generics/notes.js' {
  import type { ComponentType } from 'react';

  const loaders: Record<string, () => Promise<{ default: ComponentType }>>;
  export default loaders;
}
