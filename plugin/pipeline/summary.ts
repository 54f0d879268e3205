import { isWarning } from '../diagnostics';
import type { Publication } from '../publish/publication';
import { count } from '../words';
import type { PluginContent } from './content';

export function describePageCount(publications: Publication[]): string {
  const pages = publications.flatMap(({ groups }) => groups).flatMap(({ routes }) => routes);
  return `Building ${count(pages.length, 'page')}`;
}

function describeSuggestions({ apis, specs }: PluginContent): string[] {
  const suggestions = apis.flatMap(({ api }, index) =>
    api.suggestions.map(({ define }) => ({ define, spec: specs[index]! })),
  );
  const [first] = suggestions;
  if (!first) return [];
  return [
    `${count(suggestions.length, 'possible generic')} stayed flat, such as ${first.define.name}. ` +
      `"npx openapi-generics inspect ${first.spec.file}" suggests an entry for the option "generics.define".`,
  ];
}

/** The lines that end a build's output. */
export function summarizeContent(content: PluginContent): string[] {
  const { currentApis: apis, diagnostics } = content;
  const operations = apis.flatMap(({ api }) => api.operations);
  const generics = apis.flatMap(({ api }) =>
    [...api.definitions.values()].filter(({ parameters, anonymous }) => parameters.length > 0 && !anonymous),
  );
  const totals = [
    count(apis.length, 'API'),
    count(operations.length, 'operation'),
    count(generics.length, 'generic'),
    count(diagnostics.filter(isWarning).length, 'warning'),
  ];
  return [totals.join(', '), ...describeSuggestions(content)];
}
