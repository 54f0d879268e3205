const { createApiPageMD } = require('docusaurus-plugin-openapi-generics/openapi-docs');

const describeApi = (specPath, name, rest) => ({
  specPath,
  outputDir: `docs/api/${name}`,
  markdownGenerators: { createApiPageMD },
  ...rest,
});

// The tests of mistakes give other options, or `null` for a site without the plugin.
const options = JSON.parse(process.env.GENERICS_OPTIONS ?? '{}');

module.exports = {
  title: 'Peer site',
  url: 'http://localhost',
  baseUrl: '/portal/',
  future: { v4: true, faster: true },
  presets: [['classic', { blog: false, docs: { docItemComponent: '@theme/ApiItem' } }]],
  themes: ['docusaurus-theme-openapi-docs'],
  themeConfig: {
    colorMode: { respectPrefersColorScheme: true },
    navbar: { title: 'Peer site' },
  },
  plugins: [
    [
      'docusaurus-plugin-openapi-docs',
      {
        id: 'openapi',
        docsPluginId: 'classic',
        config: {
          customer: describeApi('openapi/customer.yaml', 'customer'),
          orders: describeApi('openapi/orders.yaml', 'orders'),
          legacy: describeApi('openapi/legacy.yaml', 'legacy', { disableCompression: true }),
          weather: describeApi('elsewhere/weather.yaml', 'weather'),
        },
      },
    ],
    options && [
      'docusaurus-plugin-openapi-generics',
      { operationPages: 'openapi-docs', path: 'openapi', ...options },
    ],
  ].filter(Boolean),
};
