export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

/** A spec whose one operation, `read`, returns the schema. */
export function specReturning(schema: object, schemas: object = {}, operation: object = {}) {
  const responses = { 200: { description: 'OK', content: { 'application/json': { schema } } } };
  return {
    info: { title: 'Test', version: '1' },
    paths: { '/things': { get: { operationId: 'read', responses, ...operation } } },
    components: { schemas },
  };
}
