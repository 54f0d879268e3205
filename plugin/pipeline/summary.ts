import { isWarning } from '../diagnostics';
import type { Publication } from '../publish/publication';
import { count } from '../words';
import type { Content } from './content';

export function describeWork(publications: Publication[]): string {
  const pages = publications.flatMap(({ groups }) => groups).flatMap(({ routes }) => routes);
  const files = publications.flatMap((publication) => publication.files);
  return `Building ${count(pages.length, 'page')} and ${count(files.length, 'file')}`;
}

export function summarizeContent({ apis, diagnostics }: Content): string {
  const operations = apis.flatMap(({ api }) => api.operations);
  const generics = apis.flatMap(({ api }) =>
    [...api.definitions.values()].filter(({ parameters, anonymous }) => parameters.length > 0 && !anonymous),
  );
  return [
    count(apis.length, 'API'),
    count(operations.length, 'operation'),
    count(generics.length, 'generic'),
    count(diagnostics.filter(isWarning).length, 'warning'),
  ].join(', ');
}
