import { parseWith } from './appconfig-provider';
import type { Build } from './build';
import type { AppConfigProvider } from './contracts';
import { Failure, type Entry } from './entry';
import type { Result } from './fetch';
import { applyFilter, bare, isField, textOf } from './filters';
import { MAX_DEPTH } from './limits';
import { literal } from './markers';
import { gather, labelOf, misplacedOptional, notFound, placed } from './reference-problems';
import { isReference, type Part, type Reference } from './references';
import { GUESSED, highest, KNOWN, looksSecret, OPEN, secrecyWithin } from './secrets';
import { ChainTooLong } from './task';

/** Where a text is being resolved. */
export interface Scope {
  readonly build: Build;
  readonly entry: Entry;
  /** The entry is a secret by its looks, so only references to known schemes may be quoted from it. */
  readonly secret: boolean;
  readonly lookUp: (provider: Reference['provider'], ref: string, label: string) => Promise<Result>;
}

export interface Followed extends Result {
  /** `json` is typed where nothing is lost, and `fixed` is text whatever the schema. */
  readonly reading?: 'json' | 'fixed';
}

/** Resolves the parts of a text. Only a lone reference can give other than text, or with `mayBeAbsent` nothing. */
export async function follow(parts: readonly Part[], scope: Scope, mayBeAbsent = false): Promise<Followed> {
  if (parts.length === 1) return followPart(parts[0]!, scope, mayBeAbsent);
  return join(await gather(parts.map((part) => followPart(part, scope, false))), scope);
}

export function join(results: readonly Result[], { build, entry }: Scope): Result {
  let value = '';
  for (const result of results) {
    const text = textOf(result.value);
    build.checkText(value.length + text.length, entry);
    value += text;
  }
  const secrecy = highest(results, (result) => Math.max(result.secrecy, secrecyWithin(result.value)));
  return { value, secrecy, trail: results.flatMap(({ trail }) => trail) };
}

async function followPart(part: Part, scope: Scope, mayBeAbsent: boolean): Promise<Followed> {
  if (typeof part === 'string') return { value: part, secrecy: OPEN, trail: [] };
  if ('parser' in part) return followParser(part.parser, scope);
  if (!isReference(part)) throw new Failure(scope.entry.issue(part.code, part.message(scope.secret)));

  const { provider, filters = [], fallback, optional } = part;
  const label = labelOf(part, scope.secret);
  if (optional && !mayBeAbsent) throw misplacedOptional(label, scope.entry);

  const [found, lacksField] = await lookUp(part, label, scope);
  const results = [found];
  const last = filters.at(-1) ?? '';
  const json = provider === 'self' ? isField(last) : provider.json === true;
  let { value, note } = found;
  let reading: Followed['reading'] = json && last !== 'url' ? 'json' : undefined;

  if (fallback && isEmpty(value)) {
    const result = await follow(fallback, scope, mayBeAbsent);
    results.push(result);
    note = `${value === undefined ? 'not set' : 'empty'}, so the fallback is used`;
    value = result.value;
    if (fallback.length > 1 || typeof fallback[0] !== 'string') reading = result.reading;
  } else if (value === undefined) {
    if (!optional) throw notFound(part, label, lacksField, scope.entry);
  } else if (isField(last)) {
    // A field has the type that its JSON gives it: the string "5432" is no number.
    value = json ? literal(value) : textOf(value);
  }
  const secrecy = highest(results, (result) => result.secrecy);
  const next = results.flatMap(({ trail }) => trail);
  const trail = [{ label, note, next, depth: 1 + highest(next, ({ depth }) => depth) }];
  if (trail[0]!.depth > MAX_DEPTH) throw scope.build.exceed('chain', scope.entry);
  if (last !== 'string' || value === undefined) return { value, reading, secrecy, trail };
  return { ...join([{ value, secrecy, trail }], scope), reading: 'fixed' };
}

const isEmpty = (value: unknown): boolean => (bare(value) ?? '') === '';

/** Resolves a reference's ref, looks that up, and applies the filters. */
async function lookUp(reference: Reference, label: string, scope: Scope): Promise<[Result, lacksField: boolean]> {
  const { build, entry } = scope;
  const { provider, filters = [] } = reference;
  let ref = reference.ref[0] as string;
  let inner: Result[] = [];
  if (reference.ref.length > 1 || typeof ref !== 'string') {
    const pieces = await gather(reference.ref.map((piece) => followPart(piece, scope, false)));
    ref = join(pieces, scope).value as string;
    build.spendText(ref.length, entry);
    inner = pieces.filter(({ trail }) => trail.length > 0);
  }

  try {
    const found = await scope.lookUp(provider, ref, label);
    let { value, secrecy } = found;
    // A field is as secret as its name says, and so is the fallback of a key that is not there.
    const named = [...filters.filter(isField), provider === 'self' && value === undefined ? ref : ''].join('.');
    if (named && looksSecret(named.split('.').filter(Boolean))) secrecy ||= GUESSED;
    for (const filter of filters) {
      if (value === undefined || (reference.fallback && isEmpty(value))) break;
      secrecy = Math.max(secrecy, secrecyWithin(value));
      value = applyFilter(filter, value);
    }
    secrecy = Math.max(
      secrecy,
      highest(inner, (piece) => Math.max(piece.secrecy, secrecyWithin(piece.value))),
    );
    const trail = [...inner, found].flatMap((result) => result.trail);
    return [{ value, secrecy, trail, note: found.note }, found.value !== undefined];
  } catch (error) {
    build.throwIfStopped();
    if (error instanceof ChainTooLong) throw build.exceed('chain', entry);
    const hidden = reference.doubtful && scope.secret ? [ref] : inner.map(({ value }) => textOf(value));
    throw placed(error, label, entry, hidden);
  }
}

async function followParser(parser: AppConfigProvider, { build, entry, secret }: Scope): Promise<Result> {
  const { name } = parser.constructor;
  const label = name === 'Object' ? 'A provider' : name;
  try {
    const value = await build.read({ name: label, remote: false, at: entry }, () => parseWith(parser, entry));
    return { value, secrecy: KNOWN, trail: [{ label, next: [], depth: 1 }] };
  } catch (error) {
    throw placed(error, label, entry, secret ? [entry.value as string] : []);
  }
}
