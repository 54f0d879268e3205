/** Error bodies as frameworks write them, and the message of the typed error that each must give. */
export const ERROR_BODIES: { name: string; status: number; body: object | string; message: string }[] = [
  {
    name: 'a problem with a code and items',
    status: 400,
    body: {
      type: 'urn:x',
      title: 'Validation failed',
      status: 400,
      detail: 'One value is wrong.',
      errorCode: 'INVALID',
      extensions: { errors: [{ code: 'SIZE', field: 'name', message: 'is too short', resource: null }] },
    },
    message: '400 Validation failed (INVALID): One value is wrong.\n  name: is too short\nType: urn:x',
  },
  {
    name: 'RFC 9457',
    status: 422,
    body: {
      type: 'about:blank',
      title: 'Not valid',
      errors: [{ detail: 'must be positive', pointer: '#/age' }],
    },
    message: '422 Not valid\n  #/age: must be positive',
  },
  {
    name: 'Spring Boot',
    status: 400,
    body: {
      status: 400,
      error: 'Bad Request',
      message: 'Validation failed',
      path: '/accounts',
      errors: [{ field: 'size', defaultMessage: 'must be at least 1', code: 'Min', arguments: [{}] }],
    },
    message: '400 Validation failed (Min)\n  size: must be at least 1',
  },
  {
    name: 'ASP.NET Core',
    status: 400,
    body: { title: 'Errors occurred.', errors: { Age: ['Too low.'], Name: ['Required.', 'Too short.'] } },
    message: '400 Errors occurred.\n  Age: Too low.\n  Name: Required.\n  Name: Too short.',
  },
  {
    name: "FastAPI's text",
    status: 404,
    body: { detail: 'Pet not found' },
    message: '404 Request failed: Pet not found',
  },
  {
    name: "FastAPI's list",
    status: 422,
    body: { detail: [{ loc: ['body', 'tags', 0], msg: 'Field required', type: 'missing' }] },
    message: '422 Request failed (missing)\n  body.tags.0: Field required',
  },
  {
    name: 'NestJS',
    status: 400,
    body: { statusCode: 400, message: ['name is empty', 'age is no number'], error: 'Bad Request' },
    message: '400 Bad Request\n  name is empty\n  age is no number',
  },
  {
    name: 'JSON:API',
    status: 422,
    body: {
      errors: [
        {
          status: '422',
          code: 'short',
          title: 'Invalid attribute',
          detail: 'Needs 2 letters',
          source: { pointer: '/data/name' },
        },
      ],
    },
    message: '422 Invalid attribute (short)\n  /data/name: Needs 2 letters',
  },
  {
    name: 'OAuth 2.0',
    status: 401,
    body: { error: 'invalid_token', error_description: 'The token expired' },
    message: '401 invalid_token: The token expired',
  },
  {
    name: 'Stripe and OpenAI',
    status: 400,
    body: { error: { message: 'No such model', type: 'invalid_request_error', code: null, param: 'model' } },
    message: '400 No such model (invalid_request_error): model',
  },
  {
    name: 'Google',
    status: 400,
    body: {
      error: {
        code: 400,
        message: 'Bad name',
        status: 'INVALID_ARGUMENT',
        details: [{ fieldViolations: [{ field: 'name', description: 'Too long' }] }],
      },
    },
    message: '400 Bad name (400): INVALID_ARGUMENT\n  name: Too long',
  },
  {
    name: 'an envelope',
    status: 409,
    body: { code: 40901, message: 'Name is taken', data: null, errors: [] },
    message: '409 Name is taken (40901)',
  },
  {
    name: 'a body of unknown shape',
    status: 400,
    body: { email: ['Enter an address.'] },
    message: '400 Request failed: {"email":["Enter an address."]}',
  },
  {
    name: 'HTML',
    status: 502,
    body: '<h1>No upstream</h1>\n',
    message: '502 Request failed: <h1>No upstream</h1>',
  },
  { name: 'an empty body', status: 401, body: '', message: '401 Request failed' },
];
