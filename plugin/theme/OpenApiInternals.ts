// What components use of the earlier stages. They import it from here, so that they still build once ejected.
export { getOrCreate, memoize } from '../cache';
export { fetchJson } from '../docusaurus/client/fetch-json';
export {
  formatJson,
  formatText,
  getMember,
  isJsonObject,
  isJsonString,
  parseJson,
  parseJsonAsWritten,
  setPath,
  type Json,
  type JsonObject,
} from '../json';
export { readErrorReason, type ErrorReason } from '../model/wire/error-fields';
export { readPage, readPath, startReading, type PageState, type PageStep } from '../model/paging/next-page';
export {
  EVENT_STREAMS,
  findFraming,
  getEssence,
  REDIRECTS,
  TIMEOUT_SECONDS,
  type StreamFraming,
} from '../model/wire/transport';
export {
  encodeComponent,
  listIndexed,
  serializeHeader,
  serializePairs,
  serializePath,
} from '../model/wire/serialize';
export { getReason } from '../model/wire/statuses';
export { findFailure, GUESS_HINT } from '../model/wire/success';
export type { RowOutline, TypeOutlines } from '../publish/bundles/data';
export { unpack } from '../publish/packing';
export { PHRASES, SPELLINGS, type PhraseId } from '../publish/phrase-messages';
export { listChoices, listLinks, listRows, type Row } from '../publish/rows';
export type { SearchEntry, SearchGroup } from '../publish/search/data';
export { cropSidebar, pickNavigation, toRouteKey } from '../publish/sidebar-window';
export type {
  Credential,
  Flow,
  Input,
  Layer,
  ShapeMember,
  Parameter,
  PartInput,
  RequestBody,
  ResponseBody,
  Shape,
  Shapes,
  TryItData,
} from '../publish/try-it/data';
export { toTypeText } from '../publish/type-text';
export { splitWords, toLetters, toSlug } from '../words';
