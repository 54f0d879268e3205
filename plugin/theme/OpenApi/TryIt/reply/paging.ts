import { readPage, startReading, type Json, type Paging } from '@theme/OpenApiInternals';

/** The paging parameter's value for the page after this one, if there is one. `sent` is its value for this one. */
export function findNextPage(paging: Paging, sent: string, body: Json): string | undefined {
  return readPage(paging, startReading(paging, sent || undefined), { url: '', body }).next?.position;
}
