/** What the generated methods use. */
export type { Decimal, NumberTable } from './json.js';
export { readPages, type ApiPaging } from './paging.js';
export { toHeader, toPairs, toSegment } from './parameters.js';
export {
  readBlob,
  readChunks,
  readJson,
  readLocation,
  readRaw,
  readString,
  readText,
  readUnknown,
} from './replies.js';
export { readEvents, readJsonLines, readTextEvents, type ApiStreamEvent } from './streams.js';
export { ApiTransport } from './transport.js';
export type {
  ApiRequest,
  CallOptions,
  ApiCredential,
  RawResponse,
  ApiSettings,
  SuccessRule,
  ApiToken,
} from './types.js';
export { toMultipart, type ApiUpload } from './uploads.js';
