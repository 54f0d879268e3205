export const DEFAULT_MEDIA_TYPES = {
  json: 'application/json',
  form: 'application/x-www-form-urlencoded',
  multipart: 'multipart/form-data',
  text: 'text/plain',
  binary: 'application/octet-stream',
};

/** What every runtime sends unless a method names another. */
export const DEFAULT_ACCEPT = 'application/json, application/problem+json';

/** The first of a list of media types, unless it is a range or malformed. */
export function readMediaType(text: string | undefined): string | undefined {
  const first = text?.split(',')[0]!.trim() ?? '';
  return /^[\w.+-]+\/[\w.+-]+( ?; ?[\w.+-]+=[\w.+-]+)*$/.test(first) ? first : undefined;
}
