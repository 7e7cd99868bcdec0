import { EVENT_ID, parseEvents, YAMLException, type Event } from 'js-yaml';

/** Past the builder's limit of 100, so that the builder alone decides what is just too deep. */
const OPTIONS = { maxDepth: 128 };

/**
 * js-yaml's events for a text. A `]` or `}` may close a list or a mapping right under its key, as in JSON. YAML 1.2
 * and js-yaml 5 refuse that, but js-yaml 4 and most other parsers take it, so people's files have it.
 */
export function eventsOf(text: string): Event[] {
  try {
    return parseEvents(text, OPTIONS);
  } catch (error) {
    const isShallow = error instanceof YAMLException && error.reason === 'deficient indentation';
    if (!isShallow || !/[\]}]/.test(text[error.mark?.position ?? -1] ?? '')) throw error;
  }
  const closers = Array.from(text.matchAll(/^ *[\]}]/gm), (match) => match.index + match[0].length - 1);
  // A bracket that turns out to be text closes nothing, and must get no help.
  const inText = new Uint8Array(text.length);
  for (const event of eventsIndented(text, closers)) {
    if (event.type === EVENT_ID.SCALAR && event.valueStart >= 0) inText.fill(1, event.valueStart, event.valueEnd);
  }
  return eventsIndented(
    text,
    closers.filter((offset) => !inText[offset]),
  );
}

/** Parses the text as if a space stood before each offset. The offsets in events and errors are those of `text`. */
function eventsIndented(text: string, offsets: readonly number[]): Event[] {
  const indented = [0, ...offsets].map((start, index) => text.slice(start, offsets[index])).join(' ');
  const added = new Uint32Array(indented.length + 2);
  offsets.forEach((offset, index) =>
    added.fill(index + 1, offset + index + 1, (offsets[index + 1] ?? Infinity) + index + 2),
  );
  const original = (offset: number): number => offset - (added[offset] ?? 0);
  try {
    return parseEvents(indented, OPTIONS).map((event) => {
      const fields = Object.entries(event).filter(([name]) =>
        /^(?:start|(?:anchor|tag|value)(?:Start|End))$/.test(name),
      );
      return { ...event, ...Object.fromEntries(fields.map(([name, offset]) => [name, original(offset as number)])) };
    });
  } catch (error) {
    if (error instanceof YAMLException && error.mark) error.mark.position = original(error.mark.position);
    throw error;
  }
}
