import { EVENT_ID, YAMLException, type Event } from 'js-yaml';

type Parse = (text: string) => Event[];

const OFFSETS = ['start', 'anchorStart', 'anchorEnd', 'tagStart', 'tagEnd', 'valueStart', 'valueEnd'] as const;

/**
 * The events of a text in which a `]` or `}` closes a list or a mapping right under its key, as in JSON. YAML 1.2 and
 * js-yaml 5 refuse that, but js-yaml 4 and most other parsers take it, so people's files have it.
 */
export function withShallowClosers(text: string, parse: Parse): Event[] {
  const closers = Array.from(text.matchAll(/^ *[\]}]/gm), (match) => match.index + match[0].length - 1);
  // A bracket that turns out to be text closes nothing, and must get no help.
  const inText = textMask(text, closers, parse);
  return eventsIndented(
    text,
    closers.filter((offset) => !inText[offset]),
    parse,
  );
}

/** Parses the text as if a space stood before each offset. The offsets in events and errors are those of `text`. */
function eventsIndented(text: string, offsets: readonly number[], parse: Parse): Event[] {
  const indented = [0, ...offsets].map((start, index) => text.slice(start, offsets[index])).join(' ');
  const added = new Uint32Array(indented.length + 2);
  offsets.forEach((offset, index) =>
    added.fill(index + 1, offset + index + 1, (offsets[index + 1] ?? Infinity) + index + 2),
  );
  const original = (offset: number): number => offset - (added[offset] ?? 0);
  try {
    const events = parse(indented);
    for (const event of events as Partial<Record<(typeof OFFSETS)[number], number>>[]) {
      for (const name of OFFSETS) if (name in event) event[name] = original(event[name]!);
    }
    return events;
  } catch (error) {
    if (error instanceof YAMLException && error.mark) error.mark.position = original(error.mark.position);
    throw error;
  }
}

/** A function of its own, so that these events are let go before the next are made. */
function textMask(text: string, closers: readonly number[], parse: Parse): Uint8Array {
  const mask = new Uint8Array(text.length);
  for (const event of eventsIndented(text, closers, parse)) {
    if (event.type === EVENT_ID.SCALAR && event.valueStart >= 0) mask.fill(1, event.valueStart, event.valueEnd);
  }
  return mask;
}
