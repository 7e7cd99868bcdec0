import { EVENT_ID, parseEvents, YAMLException, type Event } from 'js-yaml';

/** The depth is past the builder's limit of 100, so that the builder alone decides what is just too deep. */
const parse = (text: string): Event[] => parseEvents(text, { maxDepth: 128 });

/** js-yaml's events for a text. Beside another document, one with nothing in it is left out. */
export function eventsOf(text: string): Event[] {
  const events = parseLeniently(text);
  if (!text.includes('---')) return events;
  const isEmpty = (start: number): boolean => events[start]?.type === EVENT_ID.DOCUMENT && isBlank(events[start + 1]!);
  // An empty document is three events.
  const rest = events.filter((_, index) => !isEmpty(index) && !isEmpty(index - 1) && !isEmpty(index - 2));
  return rest.length > 0 ? rest : events.slice(0, 3);
}

/** Whether nothing was written for a node, as after `key:`. */
export const isBlank = (event: Event): boolean =>
  event.type === EVENT_ID.SCALAR && event.valueStart < 0 && event.tagStart < 0;

function parseLeniently(text: string): Event[] {
  try {
    return parse(text);
  } catch (error) {
    const isShallow = error instanceof YAMLException && error.reason === 'deficient indentation';
    if (!isShallow || !/[\]}]/.test(text[error.mark?.position ?? -1] ?? '')) throw error;
  }
  return (require('./closers') as typeof import('./closers')).withShallowClosers(text, parse);
}

export function startOf(event: Event | undefined): number | undefined {
  if (event && 'start' in event) return event.start;
  return event?.type === EVENT_ID.SCALAR && event.valueStart >= 0 ? event.valueStart : undefined;
}
