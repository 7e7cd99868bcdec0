import { ConfigError, isLiteral, type ConfigObject } from '@layerconf/core';
import { positionsIn } from '@layerconf/file';
import { constructFromEvents, EVENT_ID, SCALAR_STYLE, YAMLException, type Event } from 'js-yaml';
import { eventsOf } from './events';
import { explain, ODD_SPACE, type Problem } from './problems';
import { SCHEMA } from './schema';

const MAX_MERGED_KEYS = 1_000_000;

/** The values of a text that holds one mapping, or nothing. Aliases share their anchor's object, and are not copied. */
export function readDocument(text: string, file: string | undefined): { events: Event[]; values: ConfigObject } {
  const refusal = (problem: Problem, offset: number): ConfigError =>
    new ConfigError({ ...problem, origin: { source: 'yaml', file, ...positionsIn(text)(offset) } });

  let events: Event[] = [];
  let documents: unknown[];
  try {
    events = eventsOf(text);
    documents = constructFromEvents(events, { source: text, schema: SCHEMA, maxTotalMergeKeys: MAX_MERGED_KEYS });
  } catch (error) {
    const { reason, mark } = error instanceof YAMLException ? error : { reason: '', mark: undefined };
    // js-yaml puts a key that is a collection at the start of the text.
    const position = mark?.position || (reason.startsWith('object-based map') && firstCollectionKey(events)) || 0;
    const { offset, ...problem } = explain(reason, text, position);
    throw refusal(problem, offset);
  }

  if (documents.length > 1) {
    const second = events.findIndex((event, index) => index > 0 && event.type === EVENT_ID.DOCUMENT);
    const message = 'the file holds several YAML documents. Remove the --- between them, or give each its own file';
    throw refusal({ code: 'SEVERAL_DOCUMENTS', message }, startOf(events[second + 1]) ?? text.trimEnd().length);
  }
  const oddIndent = oddIndentation(text, events);
  if (oddIndent !== undefined) throw refusal(ODD_SPACE, oddIndent);
  const [top = {}] = documents;
  if (isLiteral(top) && top.text === '') return { events, values: {} };
  if (typeof top !== 'object' || top === null || Array.isArray(top) || isLiteral(top)) {
    const message = 'the top level must be a mapping, as in "key: value", with a space after the colon';
    throw refusal({ code: 'NOT_AN_OBJECT', message }, startOf(events[1]) ?? 0);
  }
  return { events, values: top as ConfigObject };
}

function startOf(event: Event | undefined): number | undefined {
  if (event && 'start' in event) return event.start;
  return event?.type === EVENT_ID.SCALAR && event.valueStart >= 0 ? event.valueStart : undefined;
}

function firstCollectionKey(events: readonly Event[]): number | undefined {
  const open: { isMapping: boolean; nodes: number }[] = [];
  for (const event of events) {
    const parent = open.at(-1);
    if (event.type === EVENT_ID.POP) open.pop();
    else {
      const isKey = parent?.isMapping && parent.nodes++ % 2 === 0;
      if (isKey && 'start' in event) return event.start;
      if ('start' in event || !parent) open.push({ isMapping: event.type === EVENT_ID.MAPPING, nodes: 0 });
    }
  }
  return undefined;
}

/** A line that is indented with no-break spaces is valid YAML, but its key lands a level too high, under another name. */
function oddIndentation(text: string, events: readonly Event[]): number | undefined {
  if (!text.includes('\u00a0')) return undefined;
  const indents = new Set(Array.from(text.matchAll(/^ *\u00a0/gm), (match) => match.index + match[0].length - 1));
  const isPlain = (event: Event): boolean => event.type === EVENT_ID.SCALAR && event.style === SCALAR_STYLE.PLAIN;
  return startOf(events.find((event) => isPlain(event) && indents.has(startOf(event)!)));
}
