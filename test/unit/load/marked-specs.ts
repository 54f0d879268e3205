/**
 * Random specs with random marks. Every name and value that the audience `{ roles: ['partner'] }` may not see starts
 * with "Zq", and every one that it must see starts with "Keep".
 */
import fc from 'fast-check';

export const AUDIENCE = { roles: ['partner'] };

/** A schema and a value of it, with the further values that belong to its hidden variants. */
type Typed = { schema: object; value: unknown; hiddenValues?: unknown[] };

function createSpecFiles(
  version: string,
  isSplit: boolean,
  choices: Iterator<number>,
): Record<string, object> {
  const below = (limit: number) => choices.next().value % limit;
  const pick = <T>(...makers: (() => T)[]) => makers[below(makers.length)]();
  const some = <T>(make: () => T) => Array.from({ length: 1 + below(2) }, make);
  const isSwagger = version === '2.0';
  const isModern = version >= '3.1';
  const section = isSwagger ? '#/definitions' : '#/components/schemas';
  const files: Record<string, object> = {};
  const [schemas, shared, schemes, paths] = [{}, {}, {}, {}];
  const tags: object[] = [];
  let counter = 10;

  const name = (secret: boolean) => `${secret ? 'Zq' : 'Keep'}${counter++}x`;
  const mark = () =>
    pick<object>(
      () => ({ 'x-internal': true }),
      () => ({ 'x-roles': [name(true)] }),
      () => ({ 'x-permission': name(true) }),
    );
  const grant = () =>
    below(5) === 0 ? { 'x-roles': [name(true), 'partner'], 'x-permission': name(true) } : {};

  /** Makes a part that is marked one time in three. Inside a hidden part, all is secret without a mark. */
  function part<T>(secret: boolean, make: (secret: boolean, marks: object) => T): T {
    return below(3) === 0 ? make(true, mark()) : make(secret, grant());
  }

  function declare(title: string, schema: object, isOwn = false) {
    const place = isSplit && !isOwn ? below(3) : 0;
    if (place === 0) schemas[title] = schema;
    else if (place === 1) shared[title] = schema;
    else files[`${title}.json`] = schema;
    const own = `${isSplit ? 'api.json' : ''}${section}/${title}`;
    return { $ref: [own, `shared.json#/schemas/${title}`, `${title}.json`][place] };
  }

  function scalar(secret: boolean): Typed {
    const value = name(secret);
    return {
      schema: {
        type: 'string',
        description: name(secret),
        ...(below(2) ? { enum: [value] } : { example: value }),
      },
      value,
    };
  }

  function hiddenType(depth: number): Typed {
    const { schema, value } = object(true, depth);
    const reference = declare(name(true), { ...schema, ...mark() });
    return pick<Typed>(
      () => ({ schema: reference, value }),
      () => ({ schema: { type: 'array', items: reference }, value: [value] }),
      () => ({ schema: { type: 'object', additionalProperties: reference }, value: { [name(true)]: value } }),
      () => ({ schema: { allOf: [reference], description: name(true) }, value }),
    );
  }

  function object(secret: boolean, depth: number) {
    const fields = [
      [name(secret), scalar(secret)],
      ...some(() =>
        part(secret, (isSecret, marks) => {
          if (isSecret && !secret && depth > 0 && below(2)) return [name(true), hiddenType(depth - 1)];
          const typed = type(isSecret, depth - 1);
          return [name(isSecret), { ...typed, schema: { ...typed.schema, ...marks } }];
        }),
      ),
    ] as [string, Typed][];
    const value = Object.fromEntries(fields.map(([key, typed]) => [key, typed.value]));
    const keys = fields.map(([key]) => key);
    const schema = {
      type: 'object',
      properties: Object.fromEntries(fields.map(([key, typed]) => [key, typed.schema])),
      required: keys,
      ...(below(3) === 0 && { example: value }),
      ...(isModern && below(4) === 0 && { dependentRequired: { [keys[0]]: keys.slice(1) } }),
    };
    return { schema, value };
  }

  function inheritance(secret: boolean, depth: number): Typed {
    const base = object(secret, depth);
    const mixin = part(secret, (isSecret, marks) => ({
      ...object(isSecret, depth),
      marks,
      title: name(isSecret),
    }));
    const allOf = [
      declare(name(secret), base.schema),
      declare(mixin.title, { ...mixin.schema, ...mixin.marks }),
    ];
    return { schema: { allOf }, value: { ...base.value, ...mixin.value } };
  }

  function subclasses(secret: boolean, depth: number): Typed {
    const [shown, hidden] = [secret, true].map((isSecret) => ({
      ...object(isSecret, depth),
      title: name(isSecret),
    }));
    const kind = { type: 'string', enum: [shown.title, hidden.title], example: hidden.title };
    const discriminator = isSwagger ? 'kind' : { propertyName: 'kind' };
    const base = declare(name(secret), { type: 'object', discriminator, properties: { kind } }, true);
    declare(shown.title, { allOf: [base, shown.schema] }, true);
    declare(hidden.title, { allOf: [base, hidden.schema], ...mark() }, true);
    const [value, hiddenValue] = [shown, hidden].map((it) => ({ kind: it.title, ...it.value }));
    return { schema: base, value, hiddenValues: [hiddenValue] };
  }

  function choice(secret: boolean, depth: number): Typed {
    const make = below(2)
      ? (isSecret: boolean) => object(isSecret, depth)
      : (isSecret: boolean, value = name(isSecret)) => ({ schema: { type: 'string', enum: [value] }, value });
    const [shown, hidden] = [make(secret), make(true)];
    const marked = { ...hidden.schema, ...mark() };
    const variants = [shown.schema, below(2) ? marked : declare(name(true), marked)];
    const schema = {
      [below(2) ? 'oneOf' : 'anyOf']: variants,
      [below(2) ? 'default' : 'example']: hidden.value,
    };
    return { schema, value: shown.value, hiddenValues: [hidden.value] };
  }

  function wrapper(secret: boolean, depth: number): Typed {
    const [payload, title, code] = [object(true, depth), name(true), name(secret)];
    const properties = {
      [code]: { type: 'integer' },
      data: declare(title, { ...payload.schema, ...mark() }),
    };
    const envelope = { type: 'object', title: `Result«${title}»`, properties };
    const schema = below(3) ? declare(`Result${title}`, envelope) : envelope;
    return { schema, value: { [code]: 0, data: payload.value } };
  }

  function type(secret: boolean, depth: number): Typed {
    if (depth <= 0) return scalar(secret);
    const wrap = (change: (inner: Typed) => Typed) => () => change(type(secret, depth - 1));
    return pick<Typed>(
      () => object(secret, depth),
      wrap(({ schema, value }) => ({ schema: { type: 'array', items: schema }, value: [value] })),
      wrap((inner) => ({ ...inner, schema: declare(name(secret), { allOf: [inner.schema] }) })),
      ...[inheritance, subclasses, wrapper, ...(isSwagger ? [] : [choice])].map(
        (make) => () => make(secret, depth - 1),
      ),
    );
  }

  function body(secret: boolean) {
    const { schema, value, hiddenValues = [] } = type(secret, 2);
    if (isSwagger) return { schema, examples: { 'application/json': value } };
    const named = [value, ...hiddenValues].map((it, index) => [
      name(secret || index > 0),
      { [version === '3.2.0' ? 'dataValue' : 'value']: it },
    ]);
    const examples = { ...Object.fromEntries(named), [name(true)]: { value: name(true), ...mark() } };
    const example = typeof value === 'object' && below(2) ? JSON.stringify(value) : value;
    return { content: { 'application/json': { schema, ...(below(2) ? { examples } : { example }) } } };
  }

  const simple = (secret: boolean) => (isSwagger ? { type: 'string' } : { schema: scalar(secret).schema });
  const parameter = (outer: boolean) =>
    part(outer, (secret, marks) => ({
      name: name(secret),
      in: below(2) ? 'query' : 'header',
      ...simple(secret),
      ...marks,
    }));
  const servers = (outer: boolean) =>
    isSwagger
      ? {}
      : {
          servers: some(() =>
            part(outer, (secret, marks) => ({ url: `https://${name(secret)}.example.com`, ...marks })),
          ),
        };

  function response(secret: boolean, marks: object) {
    const headers = some(() =>
      part(secret, (isSecret, own) => [name(isSecret), { ...simple(isSecret), ...own }]),
    );
    return { description: name(secret), headers: Object.fromEntries(headers), ...body(secret), ...marks };
  }

  function operation(secret: boolean, marks: object) {
    const tag = name(secret);
    const isMarkedByTag = below(2) === 0;
    tags.push({ name: tag, description: name(secret), ...(isMarkedByTag && marks) });
    const scheme = part(secret, (isSecret, own) => {
      const key = name(isSecret);
      schemes[key] = { type: 'apiKey', in: 'header', name: name(isSecret), ...own };
      return key;
    });
    return {
      operationId: name(secret),
      tags: [tag],
      security: [{ [scheme]: [] }],
      parameters: some(() => parameter(secret)),
      ...(!isSwagger && below(2) && { requestBody: body(secret) }),
      ...(below(4) === 0 && servers(secret)),
      responses: { 200: response(secret, {}), 409: part(secret, response) },
      ...(!isMarkedByTag && marks),
    };
  }

  function addPath(secret: boolean, marks: object) {
    const isMarkedOnPath = below(2) === 0;
    const item = {
      parameters: [parameter(secret)],
      post: operation(secret, isMarkedOnPath ? {} : marks),
      ...(isMarkedOnPath && marks),
    };
    const file = `path${counter++}.json`;
    if (isSplit && below(2)) files[file] = item;
    paths[`/${name(secret)}`] = files[file] ? { $ref: file } : item;
  }

  addPath(false, {});
  addPath(true, mark());
  const webhooks =
    isModern &&
    part(false, (secret, marks) => ({ webhooks: { [name(secret)]: { post: operation(secret, marks) } } }));
  files['api.json'] = {
    [isSwagger ? 'swagger' : 'openapi']: version,
    info: { title: name(false), version: '1' },
    ...servers(false),
    tags,
    paths,
    ...webhooks,
    ...(isSwagger
      ? { definitions: schemas, securityDefinitions: schemes }
      : { components: { schemas, securitySchemes: schemes } }),
  };
  return Object.keys(shared).length > 0 ? { ...files, 'shared.json': { schemas: shared } } : files;
}

export const markedSpecFiles = (version: string) =>
  fc
    .tuple(fc.boolean(), fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat()))))
    .map(([isSplit, choices]) => createSpecFiles(version, isSplit, choices));
