import { ConfigError } from '../errors';
import { remember } from '../paths';
import { isField } from '../references';
import { parseStructure, textOf, type Trace, type Tree } from '../tree';

const TEXT_FILTERS: Record<string, (text: string) => string> = {
  string: String,
  url: percentEncode,
  base64: decodeBase64,
};

/** Applies filters. Each input is decoded or parsed once, however many references take a field of it. */
export class Filters {
  readonly #results = new Map<string, Map<Tree | string, Tree | string>>();

  /** `toTree` holds parsed JSON. The result has no value if its field is not there. */
  apply(filter: string, input: Trace, toTree: (data: unknown) => Tree): Trace {
    const { depth } = input;
    const value = input.value!;
    const once = (kind: string, work: () => Tree | string): Tree | string =>
      remember(
        remember(this.#results, kind, () => new Map()),
        value,
        work,
      );
    if (!isField(filter)) {
      return { value: once(filter, () => TEXT_FILTERS[filter]!(textOf(value))), inputs: [input], depth };
    }
    const isText = typeof value === 'string' || typeof value.value === 'string';
    const structure = isText ? (once('json', () => toTree(parseStructure(textOf(value)))) as Tree) : value;
    if (!structure.children) throw failed('is not a JSON object or array, so it has no fields');
    const field = structure.find(filter.slice(1));
    return { value: field?.isSet() ? field : undefined, source: input, isField: true, depth };
  }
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
