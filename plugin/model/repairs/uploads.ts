/** springdoc describes a `MultipartFile` as a part only where its mapping has `consumes`. */
import { unwrapItems, type Catalog } from '../../generics/catalog';
import type { MediaTypeObject, Parameter, Schema } from '../../load/document';
import type { Repair } from './types';

const MULTIPART = 'multipart/form-data';
const remedy = `With springdoc, add consumes = "${MULTIPART}" to the mapping.`;

const isFile = (schema: Schema): boolean => unwrapItems(schema).format === 'binary';

export const repairUploadLabel: Repair = ({ requestBody }, { catalog, generator }) => {
  const [content, other] = requestBody?.content ?? [];
  if (!requestBody || !content?.schema || other || !/^(application\/json|\*\/\*)/.test(content.mediaType))
    return undefined;
  const fields = [...catalog.listFields(content.schema).values()];
  // pydantic's `bytes` is a binary string inside JSON, but it is in a named model. Spring's `byte[]` is not binary.
  const isUpload =
    fields.some(isFile) &&
    (generator === 'spring' || (content.schema.ref === undefined && fields.every(isFile)));
  if (!isUpload) return undefined;
  return {
    changed: { requestBody: { ...requestBody, content: [{ ...content, mediaType: MULTIPART }] } },
    message: `A body of files is labelled as JSON, and is read as ${MULTIPART}.`,
    remedy,
  };
};

/** The parts that a query parameter stands for: itself, or the fields of a form's class. */
function listParts({ name, schema, description, required }: Parameter, catalog: Catalog): Schema | undefined {
  const { pointer } = schema;
  if (isFile(schema)) {
    const properties = new Map([[name, { ...schema, description: description ?? schema.description }]]);
    return { pointer, types: ['object'], properties, required: required ? [name] : [] };
  }
  return [...catalog.listFields(schema).values()].some(isFile) ? schema : undefined;
}

export const repairFilesInQuery: Repair = ({ method, parameters, requestBody, pointer }, { catalog }) => {
  const [body, other] = requestBody?.content ?? [];
  if (!/^(POST|PUT|PATCH)$/.test(method) || other || (body && body.mediaType !== MULTIPART)) return undefined;
  const moved = parameters.filter((it) => it.in === 'query' && listParts(it, catalog));
  if (moved.length === 0) return undefined;

  const allOf = [body?.schema ?? [], moved.map((it) => listParts(it, catalog)!)].flat();
  const schema = allOf.length > 1 ? { pointer, allOf } : allOf[0];
  const blank = { pointer, mediaType: MULTIPART, streamed: false, examples: [], encoding: [] };
  const content: MediaTypeObject = { ...blank, ...body, schema };
  const required = requestBody?.required === true || moved.some((it) => it.required);
  return {
    changed: {
      parameters: parameters.filter((it) => !moved.includes(it)),
      requestBody: { ...requestBody, required, content: [content] },
    },
    message: `Files are listed as query parameters, and are read as parts of ${MULTIPART}.`,
    remedy,
  };
};
