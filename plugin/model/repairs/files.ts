/** Replies that are a file's raw bytes, though their schema says otherwise. */
import type { MediaTypeObject, Operation, Response, Schema } from '../../load/document';
import type { Repair } from './types';

const isJson = ({ mediaType }: MediaTypeObject): boolean => /[/+]json\b/.test(mediaType);
const isBytes = (schema?: Schema): boolean => /^(byte|binary)$/.test(schema?.format ?? '');
const isByteList = ({ schema }: MediaTypeObject): boolean => schema?.items?.format === 'byte';

/** The responses with the content of each success changed, or nothing if none changes. */
function changeSuccesses(
  { responses }: Operation,
  change: (content: MediaTypeObject[]) => MediaTypeObject[] | undefined,
): Response[] | undefined {
  const changed = responses.map(({ status, content }) =>
    /^[2d]/.test(status) ? change(content) : undefined,
  );
  return changed.some(Boolean)
    ? responses.map((response, index) => ({ ...response, content: changed[index] ?? response.content }))
    : undefined;
}

export const repairByteList: Repair = (operation) => {
  const responses = changeSuccesses(operation, (content) =>
    content.some((it) => isByteList(it) && !isJson(it) && !/xml|yaml/.test(it.mediaType))
      ? content.map((it) =>
          isByteList(it)
            ? { ...it, schema: { pointer: it.pointer, types: ['string'], format: 'binary' } }
            : it,
        )
      : undefined,
  );
  return (
    responses && {
      changed: { responses },
      message: 'A reply is described as a list of Base64 strings, and is read as a file.',
      remedy: 'Describe a byte[] as @Schema(type = "string", format = "binary").',
    }
  );
};

/** Spring lists each type of `produces` with the handler's schema, and sends a `byte[]` raw under any of them. */
export const repairFileBesideJson: Repair = (operation) => {
  const responses = changeSuccesses(operation, (content) => {
    const files = content.filter((it) => !isJson(it));
    const isMixed = files.length > 0 && files.length < content.length;
    return isMixed && content.every(({ schema }) => isBytes(schema))
      ? files.map((it) => ({ ...it, schema: { ...it.schema!, format: 'binary' } }))
      : undefined;
  });
  return (
    responses && {
      changed: { responses },
      message: 'A file is also described as JSON, and is read as a file only.',
      remedy: "List only the file's media type for the success, and JSON for the errors.",
    }
  );
};
