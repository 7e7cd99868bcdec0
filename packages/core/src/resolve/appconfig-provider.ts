import type { AppConfigProvider } from '../contracts';
import type { Reference } from '../references';
import { isPromise } from '../sync';
import type { Entry } from '../tree';

// One scratch copy of each object, since the provider writes into it and the source's own must not change.
const owners = new WeakMap<Entry, Record<string, unknown>>();
const references = new WeakMap<Entry, Reference>();

/** An entry that a provider of appconfig's shape parses, as a reference that gives what the provider wrote. */
export function asReference({ parser, text }: { parser: AppConfigProvider; text: string }, entry: Entry): Reference {
  const { parent = entry, key } = entry;
  const resolve = (): unknown => {
    if (!owners.has(parent)) owners.set(parent, Object(parent.data()) as Record<string, unknown>);
    const owner = owners.get(parent)!;
    owner[key] = text;
    const parsing = parser.parse(text, {
      path: entry
        .path()
        .map((step, index) => (typeof step === 'number' ? `[${step}]` : index === 0 ? step : `.${step}`))
        .join(''),
      owner,
      propertyPath: String(key),
      propertyType: 'string',
      ...(typeof key === 'number' ? { arrayIndex: key } : {}),
    });
    return isPromise(parsing) ? parsing.then(() => owner[key]) : owner[key];
  };
  const { name } = parser.constructor;
  const label = name === 'Object' ? 'A provider' : name;
  // A value that was parked must meet the same provider again.
  if (!references.has(entry)) references.set(entry, { provider: { scheme: '', resolve }, ref: [text], label });
  return references.get(entry)!;
}
