import { expect, test } from 'vitest';
import { aliasFormerPaths } from '../../../plugin/docusaurus/theme-aliases';

const ours = {
  '@theme/OpenApi/common/Card': '/plugin/Card',
  '@theme-original/OpenApi/common/Card': '/plugin/Card',
  '@theme-original/OpenApi/TryIt/reply/ReplyView': '/plugin/ReplyView',
};

test('a component that moved into a group is still found at its former path', () => {
  expect(aliasFormerPaths(ours)).toEqual({
    '@theme/OpenApi/Card': '/plugin/Card',
    '@theme-original/OpenApi/Card': '/plugin/Card',
  });
});

test("a site's copy at the former path still replaces it, and can wrap it", () => {
  expect(aliasFormerPaths({ ...ours, '@theme/OpenApi/Card': '/site/Card' })).toEqual({
    '@theme/OpenApi/common/Card': '/site/Card',
    '@theme-original/OpenApi/Card': '/plugin/Card',
  });
});
