import { DUMP_SCHEMA, dump, floatCoreTag, intCoreTag, type ScalarTagDefinition } from 'js-yaml';
import { Spelled, type Data } from '../values/snapshot';
import { isHuge } from './json';

/** The tag, also for a `Spelled` number whose text it reads as that number. */
function withSpellings(name: string, reader: ScalarTagDefinition): ScalarTagDefinition {
  const tag = DUMP_SCHEMA.tags.find(({ tagName }) => tagName === name) as ScalarTagDefinition;
  return {
    ...tag,
    identify: (data) => (data instanceof Spelled ? readerOf(data) === reader : tag.identify(data)),
    represent: (data) => (data instanceof Spelled ? data.text : tag.represent(data)),
  };
}

function readerOf({ text, value }: Spelled): ScalarTagDefinition | undefined {
  return [intCoreTag, floatCoreTag].find((tag) => Object.is(tag.resolve(text, false, tag.tagName), value));
}

function prepare(data: Data): Data {
  if (data instanceof Spelled) return readerOf(data) ? data : prepare(data.value);
  if (isHuge(data)) return new Spelled(Number(data), Number(data).toExponential());
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) return data.map(prepare);
  return Object.fromEntries(Object.entries(data).map(([key, item]) => [key, prepare(item)]));
}

/** YAML in which `1.10` stays `1.10`, and text such as `no` is quoted for the sake of YAML 1.1 readers. */
export function toYaml(data: Data): string {
  const schema = DUMP_SCHEMA.withTags([intCoreTag, floatCoreTag].map((tag) => withSpellings(tag.tagName, tag)));
  return dump(prepare(data), { schema, lineWidth: -1 });
}
