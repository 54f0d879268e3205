import logger from '@docusaurus/logger';
import { createApiPageMD as createPeerPage } from 'docusaurus-plugin-openapi-docs/lib/markdown';
import { explainMissingPlugin } from './plugin-modes';
import { DATA_FOLDER, getDataFileName, type PeerOperation } from './peer-operation';

// Both contain a line break, so they cannot match inside the peer's props, which are single-line JSON.
const ENDPOINT_END = '\n</MethodEndpoint>';
const EMPTY_RESPONSES = '<StatusCodes>\n  \n</StatusCodes>';

const RETURNS = '<BridgeReturns data={bridgeData} />';
const RESPONSES = '<BridgeResponses data={bridgeData} fallback={StatusCodes} />';

/** The peer does not catch a generator's errors, so throwing would print a stack trace. */
function exitWith(message: string): never {
  logger.error(`[openapi-generics] ${message}`);
  process.exit(1);
}

/**
 * For `markdownGenerators.createApiPageMD` of docusaurus-plugin-openapi-docs: its own page, with our return type
 * and our responses in place of its own. The page holds only the name of data that each build writes anew.
 */
export function createApiPageMD(page: { api: object }): string {
  const missingPlugin = explainMissingPlugin();
  if (missingPlugin) exitWith(missingPlugin);

  const operation = page.api as PeerOperation;
  const mdx = createPeerPage({ ...page, api: { ...operation, responses: undefined } });
  const returnsAt = mdx.indexOf(ENDPOINT_END) + ENDPOINT_END.length;
  const responsesAt = mdx.lastIndexOf(EMPTY_RESPONSES);
  if (!mdx.includes(ENDPOINT_END) || responsesAt < returnsAt) {
    exitWith(
      'createApiPageMD does not know the pages of this docusaurus-plugin-openapi-docs. Use release 5.2.',
    );
  }

  // The peer copies the operation to the page's front matter after this returns.
  const name = getDataFileName(operation);
  operation['x-openapi-generics'] = name;
  return [
    'import BridgeResponses from "@theme/OpenApi/BridgeResponses";\n',
    'import BridgeReturns from "@theme/OpenApi/BridgeReturns";\n',
    `import bridgeData from "@generated/docusaurus-plugin-openapi-generics/${DATA_FOLDER}/${name}";\n`,
    mdx.slice(0, returnsAt),
    `\n\n${RETURNS}`,
    mdx.slice(returnsAt, responsesAt),
    `\n\n${RESPONSES}`,
    mdx.slice(responsesAt + EMPTY_RESPONSES.length),
  ].join('');
}
