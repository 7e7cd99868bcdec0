import { ConfigError } from './errors';
import { isLiteral } from './markers';
import { childrenOf, find } from './paths';
import { parseStructure } from './readings';

const TEXT_FILTERS = new Map<string, (text: string) => string>([
  ['string', (text) => text],
  ['url', percentEncode],
  ['base64', decodeBase64],
]);

export const isField = (filter: string): boolean => filter.length > 1 && filter[0] === '.';
export const isFilter = (filter: string): boolean => isField(filter) || TEXT_FILTERS.has(filter);

/** Gives `undefined` for a field that is not there. */
export function applyFilter(filter: string, value: unknown): unknown {
  if (!isField(filter)) return TEXT_FILTERS.get(filter)!(textOf(value));
  const structure = typeof bare(value) === 'string' ? parseStructure(textOf(value)) : bare(value);
  if (!childrenOf(structure)) throw failed('is not a JSON object or array, so it has no fields');
  return find(structure, filter.slice(1), (node) => childrenOf(bare(node)));
}

/** A value without its literal wrapper. */
export const bare = (value: unknown): unknown => (isLiteral(value) ? bare(value.value) : value);

/** The text reading of a value: as written where that is known, and JSON for an object or an array. */
export function textOf(value: unknown): string {
  if (isLiteral(value)) return value.text ?? textOf(value.value);
  const children = childrenOf(value);
  if (!children) return value instanceof Date ? value.toJSON() : String(value);
  if (Array.isArray(children)) return `[${children.map(jsonOf).join(',')}]`;
  return `{${[...children].map(([key, child]) => `${JSON.stringify(key)}:${jsonOf(child)}`).join(',')}}`;
}

function jsonOf(value: unknown): string {
  const written = isLiteral(value) ? value.text : undefined;
  if (written !== undefined && /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i.test(written)) return written;
  return childrenOf(bare(value)) ? textOf(bare(value)) : (JSON.stringify(bare(value)) ?? 'null');
}

function percentEncode(text: string): string {
  try {
    return encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
  } catch {
    throw failed('holds half of a surrogate pair, which a URL cannot');
  }
}

function decodeBase64(text: string): string {
  try {
    const bytes = Uint8Array.from(atob(text.replace(/-/g, '+').replace(/_/g, '/')), (byte) => byte.charCodeAt(0));
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    throw failed('is not the base64 of UTF-8 text. Leave out |base64, and decode it where it is used');
  }
}

function failed(problem: string): ConfigError {
  return new ConfigError({ code: 'FILTER_FAILED', message: `the value ${problem}` });
}
