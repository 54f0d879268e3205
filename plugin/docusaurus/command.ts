/** `docusaurus build --dev` is a build too, though it does not set NODE_ENV to say so. */
export function isBuilding(): boolean {
  return process.env.NODE_ENV === 'production' || process.argv.includes('build');
}
