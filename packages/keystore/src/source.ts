import { AppConfigBuilder, isLiteral, layer, literal, type Layer } from '@layerconf/core';
import { checkContent, isObject, wrongType } from './check';
import { entriesOf, type Entry } from './entries';
import type { Log } from './log';
import { translating } from './translate';

/** What `createSecretKeyStore` reads. */
export type KeystoreSource =
  | { readonly type: 'env' | 'json' | 'yaml'; readonly content: string }
  | { readonly type: 'object'; readonly object: object }
  | { readonly type: 'values'; readonly values: Readonly<Record<string, string | undefined>> };

export function checkSource(source: KeystoreSource): void {
  switch (source?.type) {
    case 'env':
    case 'json':
    case 'yaml':
      return void checkContent(source.content, source.type);
    case 'object':
      if (isObject(source.object)) return;
      throw wrongType('source.object', 'an object');
    case 'values':
      if (isObject(source.values)) return;
      throw wrongType('source.values', 'an object');
    default:
      throw wrongType('source.type', 'one of env, json, yaml, object, values');
  }
}

/** A source's values as they are written. To secret-keystore's users `${a:b}` is text, so no reference is resolved. */
export function readSource(source: KeystoreSource, log: Log): Promise<Entry[]> {
  return translating({ action: 'parse', format: source.type }, async () => {
    const { values, locate } = await parse(source, log);
    const verbatim = Object.entries(values).map(([key, value]) => [
      key,
      isLiteral(value) ? literal(value.value, { text: value.text }) : literal(value),
    ]);
    const written = layer(Object.fromEntries(verbatim), { name: source.type, locate });
    return entriesOf(await new AppConfigBuilder({ env: {} }).addSource(written).build());
  });
}

async function parse(source: KeystoreSource, { onWarning }: Log): Promise<Layer> {
  switch (source.type) {
    case 'env':
      return (await import('@layerconf/source-dotenv')).parseDotenvLayer(source.content, {
        expand: false,
        warn: (warning) => onWarning(typeof warning === 'string' ? { code: 'WARNING', message: warning } : warning),
      });
    case 'json':
      return (await import('@layerconf/source-json')).parseJsonLayer(source.content.replace(/^\uFEFF/, ''));
    case 'yaml':
      return (await import('@layerconf/source-yaml')).parseYamlLayer(source.content);
    case 'object':
      return layer({ ...source.object });
    case 'values':
      return layer({ ...source.values });
  }
}
