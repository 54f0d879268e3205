import { listTypedFormats } from '../printing/formats';
import type { Client } from '../plan';

const CLASSES = { uuid: 'UUID', date: 'LocalDate', 'date-time': 'OffsetDateTime' };

/** From a string's format to its class. */
export function chooseFormatClasses(client: Client): Map<string, string> {
  const typed = listTypedFormats(client);
  return new Map(Object.entries(CLASSES).filter(([format]) => typed.has(format)));
}
