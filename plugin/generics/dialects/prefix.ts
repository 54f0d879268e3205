import type { Catalog } from '../catalog';
import type { FlatDialect } from '../flat-names';
import { cutBetweenWords } from './cuts';

/** springdoc and Springfox name a tag after its controller, and give a body the wildcard media type. */
function looksLikeSpring({ document: { operations, servers } }: Catalog): boolean {
  return (
    servers.some(({ description }) => description === 'Generated server url') ||
    operations.some(
      ({ tags, responses }) =>
        tags.some((tag) => tag.endsWith('-controller')) ||
        responses.some(({ content }) => content.some(({ mediaType }) => mediaType === '*/*')),
    )
  );
}

/** `ResultPageUser`, and `ResultPageUser_Summary` under a JsonView. utoipa 4's aliases are named the same way. */
export const prefix: FlatDialect = {
  generator: 'springdoc',
  hasGeneratorSigns: looksLikeSpring,
  isOrdinaryStart: (name) => /^(?:Cursor)?Pag(?:ed|inated|ing)$/.test(name),
  splitName: (text) => cutBetweenWords(text).filter(([name]) => !name.endsWith('Of')),
  splitArguments: cutBetweenWords,
  copiesArguments: true,
  trimLabel: (text) => text.replace(/(?<=.)_\p{Lu}\w*$/u, ''),
};
