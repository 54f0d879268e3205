import { unwrap } from '../../generics/catalog';
import type { MediaTypeObject, PartEncoding } from '../../load/document';
import type { Repair } from './types';

/**
 * Swashbuckle gives each field of a form `style: form`. ASP.NET Core binds a list of objects only from indexed keys, and
 * answers any other spelling with success and an empty list.
 */
export const repairIndexedForm: Repair = ({ requestBody }, { catalog }) => {
  const needsIndexes = (
    { schema }: MediaTypeObject,
    { property, style, contentType }: PartEncoding,
  ): boolean => {
    const field = schema && style === 'form' && !contentType && catalog.listFields(schema).get(property);
    const items = field && unwrap(field).items;
    return Boolean(items && catalog.listFields(unwrap(items)).size > 0);
  };
  if (!requestBody?.content.some((body) => body.encoding.some((it) => needsIndexes(body, it))))
    return undefined;
  const content = requestBody.content.map((body) => ({
    ...body,
    encoding: body.encoding.map((it) => (needsIndexes(body, it) ? { ...it, indexed: true } : it)),
  }));
  return {
    changed: { requestBody: { ...requestBody, content } },
    message:
      "A form's list of objects is sent with indexed names, such as lines[0].sku, as ASP.NET Core binds it.",
    remedy: 'If the server reads the list as JSON, give its encoding a contentType of application/json.',
  };
};
