import type { KeyPath, Position } from '@layerconf/core';
import { positionsIn, type ParseOptions, type ScannedValue } from '@layerconf/file';
import {
  COLLECTION_STYLE,
  EVENT_ID,
  getScalarValue,
  SCALAR_STYLE,
  type Event,
  type MappingEvent,
  type ScalarEvent,
  type SequenceEvent,
} from 'js-yaml';
import { readDocument } from './document';
import { eventsOf } from './events';
import { SCHEMA } from './schema';

/** One value of a YAML text. Its anchor and its tag stand before `start`. */
export interface YamlValue extends ScannedValue {
  /** Whether it stands inside `[...]` or `{...}`, where unquoted text cannot hold a bracket, a brace or a comma. */
  readonly flow: boolean;
  /** Its tag as written, such as `!!str`, and the offset of that. */
  readonly tag?: { readonly text: string; readonly start: number };
  /** For an alias, the value that it repeats. The alias of a `<<` key has the path of the mapping that it fills. */
  readonly target?: YamlValue;
}

interface Node {
  readonly value: YamlValue;
  readonly children?: Map<string, Node>;
}

/** Where the next node stands. `keyStart` is the offset of its key, in a mapping. */
interface Slot {
  readonly path: KeyPath;
  readonly flow: boolean;
  readonly keyStart?: number;
  readonly merging?: boolean;
}

const STYLES = {
  [SCALAR_STYLE.PLAIN]: 'plain',
  [SCALAR_STYLE.SINGLE_QUOTED]: 'single',
  [SCALAR_STYLE.DOUBLE_QUOTED]: 'double',
  [SCALAR_STYLE.LITERAL_BLOCK]: 'literal',
  [SCALAR_STYLE.FOLDED_BLOCK]: 'folded',
} as const;

const TYPES: Readonly<Record<string, ScannedValue['type']>> = {
  int: 'number',
  float: 'number',
  bool: 'boolean',
  null: 'null',
  map: 'object',
  seq: 'array',
};

/**
 * Lists every value of a YAML text where it is written, the top level included: aliases are not expanded. A block
 * scalar runs from its `|` or `>` to the end of its last line that is not empty. Invalid text is a `ConfigError`.
 */
export function scanYaml(text: string, { file }: ParseOptions = {}): YamlValue[] {
  return scan(text, readDocument(text, file).events).values;
}

/** A layer's `locate` for valid YAML text, which is scanned on the first call. */
export function locator(text: string): (path: KeyPath) => Position | undefined {
  const positionAt = positionsIn(text);
  let root: Node | undefined;
  return (path) => {
    let node = (root ??= scan(text, eventsOf(text)).root);
    for (const key of path) node = node?.children?.get(String(key));
    return node && positionAt(node.value.start);
  };
}

function scan(text: string, events: readonly Event[]): { root?: Node; values: YamlValue[] } {
  const values: YamlValue[] = [];
  const anchors = new Map<string, Node>();
  let next = 1;
  // The offset up to which the events have accounted for the text.
  let reached = 0;

  function node(slot: Slot, list: YamlValue[]): Node {
    const event = events[next++] as Extract<Event, { anchorStart: number }>;
    const anchor = event.anchorStart < 0 ? undefined : text.slice(event.anchorStart, event.anchorEnd);
    const common = { path: slot.path, flow: slot.flow };
    reached = Math.max(reached, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) {
      const target = anchors.get(anchor!)!;
      const span = { start: event.anchorStart - 1, end: event.anchorEnd };
      list.push({ ...common, ...span, type: 'alias', style: 'plain', text: anchor!, target: target.value });
      return target;
    }

    reached = Math.max(reached, event.tagEnd);
    const tag =
      event.tagStart < 0 ? undefined : { text: text.slice(event.tagStart, event.tagEnd), start: event.tagStart };
    const isScalar = event.type === EVENT_ID.SCALAR;
    const value = {
      ...common,
      ...(isScalar ? scalar(event, slot, tag?.text) : collection(event, slot)),
      ...(tag && { tag }),
    };
    const made: Node = { value, children: isScalar ? undefined : new Map() };
    if (!slot.merging) list.push(value);
    if (anchor !== undefined) anchors.set(anchor, made);
    if (isScalar) return made;

    const inner = { path: slot.path, flow: event.style === COLLECTION_STYLE.FLOW };
    while (events[next]!.type !== EVENT_ID.POP) {
      if (event.type === EVENT_ID.MAPPING) pair(made.children!, inner);
      else item(made.children!, { ...inner, merging: slot.merging });
    }
    next++;
    return made;
  }

  function item(items: Map<string, Node>, slot: Slot): void {
    const path = slot.merging ? slot.path : [...slot.path, items.size];
    items.set(String(items.size), node({ ...slot, path }, values));
  }

  function pair(pairs: Map<string, Node>, slot: Slot): void {
    const keys: YamlValue[] = [];
    const key = node(slot, keys).value;
    const keyStart = keys[0]!.start;
    const merging = key.tag ? /merge>?$/.test(key.tag.text) : key.text === '<<' && key.style === 'plain';
    const path = merging ? slot.path : [...slot.path, key.text];
    const child = node({ ...slot, path, keyStart, merging }, values);
    if (!merging) return void pairs.set(key.text, child);
    for (const merged of child.value.type === 'array' ? (child.children?.values() ?? []) : [child]) {
      for (const [name, inherited] of merged.children ?? []) if (!pairs.has(name)) pairs.set(name, inherited);
    }
  }

  function collection(event: MappingEvent | SequenceEvent, { keyStart }: Slot): Omit<ScannedValue, 'path'> {
    reached = Math.max(reached, event.start);
    const start = event.style === COLLECTION_STYLE.BLOCK ? (keyStart ?? event.start) : event.start;
    return { start, end: start, type: event.type === EVENT_ID.MAPPING ? 'object' : 'array', style: 'plain', text: '' };
  }

  function scalar(event: ScalarEvent, { keyStart }: Slot, tag: string | undefined): Omit<ScannedValue, 'path'> {
    const style = STYLES[event.style];
    const content = getScalarValue(text, event);
    let [start, end] = [event.valueStart, event.valueEnd];
    if (start < 0) start = end = keyStart ?? reached;
    else if (style === 'single' || style === 'double') [start, end] = [start - 1, end + 1];
    else if (style !== 'plain') [start, end] = blockSpan(text, reached, event);
    reached = Math.max(reached, end);
    const name = tag ?? (style === 'plain' ? SCHEMA.resolveImplicitScalarTag(content).tag.tagName : '');
    const type = TYPES[/(?:int|float|bool|null|map|seq)(?=>?$)/.exec(name)?.[0] ?? ''] ?? 'string';
    return { start, end, type, style, text: content };
  }

  const root = events.length > 0 ? node({ path: [], flow: false }, values) : undefined;
  return { root, values };
}

/** The event covers only a block's lines. Its header is the first `|` or `>`, outside comments, after `from`. */
function blockSpan(text: string, from: number, { valueStart, valueEnd, indent }: ScalarEvent): [number, number] {
  const token = /#[^\r\n]*|[|>][-+\d]*/g;
  token.lastIndex = from;
  let header = token.exec(text)!;
  while (header[0].startsWith('#')) header = token.exec(text)!;

  const lines = text.slice(valueStart, valueEnd);
  let end = token.lastIndex;
  for (const { 0: line, index } of lines.matchAll(/[^\r\n]+/g)) {
    if (/[^ ]/.test(line) || (indent >= 0 && line.length > indent)) end = valueStart + index + line.length;
  }
  return [header.index, end];
}
