import { EVENT_STREAMS, type StreamFraming } from '@theme/OpenApiInternals';

export interface StreamItem {
  /** An event's name, unless it is the default. */
  event?: string;
  data: string;
}

/** Returns a function that takes each piece of a stream's text, and gives the items that the piece completes. */
export function createStreamParser(framing: StreamFraming): (text: string, isLast?: boolean) => StreamItem[] {
  let unfinished = '';
  let endedInCr = false;
  let event: string | undefined;
  let data: string[] = [];
  let hasEnded = false;

  function readEventLine(line: string): StreamItem[] {
    const [, field, value = ''] = /^([^:]*):? ?(.*)$/s.exec(line)!;
    if (field === 'event') event = value;
    if (field === 'data') data.push(value);
    if (line !== '') return [];
    const item = { event: event === 'message' ? undefined : event, data: data.join('\n') };
    [event, data] = [undefined, []];
    hasEnded ||= item.data === EVENT_STREAMS.endMark;
    return hasEnded || !item.data || EVENT_STREAMS.keepAliveEvents.some((name) => name === item.event)
      ? []
      : [item];
  }

  function readJsonLine(line: string): StreamItem[] {
    const text = line.replaceAll('\u001e', '').trim();
    return text ? [{ data: text }] : [];
  }

  return (text, isLast) => {
    // A line ends at CR, LF or CRLF, and a piece may end between those two.
    const lines = (unfinished + (endedInCr ? text.replace(/^\n/, '') : text)).split(/\r\n?|\n/);
    if (text) endedInCr = text.endsWith('\r');
    unfinished = isLast && framing === 'lines' ? '' : lines.pop()!;
    return lines.flatMap(framing === 'events' ? readEventLine : readJsonLine);
  };
}
