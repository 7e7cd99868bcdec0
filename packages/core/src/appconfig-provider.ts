import type { AppConfigProvider } from './contracts';
import type { Entry } from './entry';
import { pathOf } from './paths';

// One scratch copy of each object, since the provider writes into it and the source's own must not change.
const owners = new WeakMap<Entry, object>();

/** Has a provider of appconfig's shape parse an entry, and gives what it wrote. */
export async function parseWith(parser: AppConfigProvider, entry: Entry): Promise<unknown> {
  const { parent = entry.twin(), key } = entry;
  if (!owners.has(parent)) owners.set(parent, Object(parent.data()) as object);
  const owner = owners.get(parent) as Record<string, unknown>;
  owner[key] = entry.value;
  await parser.parse(entry.value as string, {
    path: pathOf(entry)
      .map((step, index) => (typeof step === 'number' ? `[${step}]` : index === 0 ? step : `.${step}`))
      .join(''),
    owner,
    propertyPath: String(key),
    propertyType: 'string',
    ...(typeof key === 'number' ? { arrayIndex: key } : {}),
  });
  return owner[key];
}
