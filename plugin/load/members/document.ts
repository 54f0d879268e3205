/** The document, its metadata, its components and its security schemes. */
import {
  allAs,
  essential,
  ignored,
  list,
  map,
  withProperties,
  shown,
  used,
  type ObjectName,
  type ObjectRule,
} from './member';
import { SECURITY, SWAGGER_DEFAULTS } from './operations';

const section = (name: ObjectName) => used(map(name), 'Holds what references name');

export const SWAGGER_SECTIONS = {
  definitions: section('schema'),
  parameters: section('parameter'),
  responses: section('response'),
  securityDefinitions: shown(map('securityScheme')),
};

export const OBJECTS = {
  document: {
    label: 'the document',
    members: {
      ...allAs(['openapi', 'swagger'], used('text', 'Decides how the spec is read')),
      $self: used('text', 'Resolves references'),
      jsonSchemaDialect: ignored('text', 'The keywords of every draft are read alike'),
      info: shown('info'),
      externalDocs: shown('externalDocs'),
      tags: shown(list('tag')),
      paths: shown('paths'),
      ...allAs(['webhooks', 'x-webhooks'], shown(map('pathItem'))),
      security: SECURITY,
      ...withProperties(
        { only: 'openapi' },
        { servers: shown(list('server')), components: used('components', 'Holds what references name') },
      ),
      ...withProperties(
        { only: 'swagger' },
        { ...allAs(['host', 'basePath'], shown('text')), ...SWAGGER_DEFAULTS, ...SWAGGER_SECTIONS },
      ),
      'x-tagGroups': used(list('tagGroup'), 'Groups the sidebar'),
    },
  },
  components: {
    label: 'the components',
    members: {
      schemas: section('schema'),
      responses: section('response'),
      parameters: section('parameter'),
      examples: section('example'),
      requestBodies: section('requestBody'),
      headers: section('header'),
      securitySchemes: shown(map('securityScheme')),
      links: section('link'),
      callbacks: section('callback'),
      pathItems: section('pathItem'),
      mediaTypes: section('mediaType'),
    },
  },
  info: {
    label: 'the info',
    members: {
      ...allAs(['title', 'version', 'summary', 'description', 'termsOfService'], shown('text')),
      contact: shown('contact'),
      license: shown('license'),
    },
  },
  contact: { label: 'a contact', members: allAs(['name', 'url', 'email'], shown('text')) },
  license: {
    label: 'a license',
    members: allAs(['name', 'identifier', 'url'], shown('text')),
  },
  externalDocs: {
    label: 'an externalDocs object',
    members: { url: essential(shown('text')), description: shown('text') },
  },
  server: {
    label: 'a server',
    members: {
      url: essential(shown('text')),
      ...allAs(['name', 'description'], shown('text')),
      variables: shown(map('serverVariable')),
    },
  },
  serverVariable: {
    label: 'a server variable',
    members: { ...allAs(['default', 'description'], shown('text')), enum: shown(list('text')) },
  },
  tag: {
    label: 'a tag',
    members: {
      name: essential(shown('text')),
      ...allAs(['summary', 'description', 'x-displayName'], shown('text')),
      externalDocs: shown('externalDocs'),
      parent: used('text', 'Nests the sidebar'),
      kind: used('text', 'Tells a badge from a section of the sidebar'),
    },
  },
  tagGroup: {
    label: 'a tag group',
    members: {
      name: essential(used('text', 'Groups the sidebar')),
      tags: used(list('text'), 'Groups the sidebar'),
    },
  },
  oauthFlow: {
    label: 'an OAuth flow',
    members: {
      ...allAs(['authorizationUrl', 'deviceAuthorizationUrl', 'tokenUrl', 'refreshUrl'], shown('text')),
      scopes: shown(map('text')),
    },
  },
  oauthFlows: {
    label: 'the OAuth flows',
    members: allAs(
      ['implicit', 'password', 'clientCredentials', 'authorizationCode', 'deviceAuthorization'],
      shown('oauthFlow'),
    ),
  },
  securityScheme: {
    label: 'a security scheme',
    members: {
      type: essential(
        shown({ words: ['apiKey', 'http', 'oauth2', 'openIdConnect', 'mutualTLS'], swagger: ['basic'] }),
      ),
      ...allAs(['description', 'name', 'scheme', 'bearerFormat'], shown('text')),
      ...allAs(['openIdConnectUrl', 'oauth2MetadataUrl'], shown('text')),
      in: shown({ words: ['header', 'query', 'cookie'] }),
      deprecated: shown('flag'),
      flows: shown('oauthFlows'),
      ...withProperties(
        { only: 'swagger' },
        {
          flow: shown({ words: ['implicit', 'password', 'application', 'accessCode'] }),
          ...allAs(['authorizationUrl', 'tokenUrl'], shown('text')),
          scopes: shown(map('text')),
        },
      ),
    },
  },
} satisfies Record<string, ObjectRule>;
