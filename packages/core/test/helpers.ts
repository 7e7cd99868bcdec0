import { AppConfigBuilder, layer } from '@layerconf/core';
import { EnvProvider } from '@layerconf/provider-env';

export { failure, folder, printed } from '../../dev/test-helpers';

/** A builder with these layers, the env provider, and no real environment but the one given. */
export function builder(layers, options = {}) {
  const made = new AppConfigBuilder({ env: {}, onWarning() {}, ...options }).addProvider(new EnvProvider());
  for (const source of [layers].flat()) made.addSource(source);
  return made;
}

export async function values(layers, env = {}, options = {}) {
  return (await builder(layers, { env, ...options }).build()).toObject();
}

export function variables(entries, options = {}) {
  return layer(entries, { name: 'vars', variables: true, ...options });
}

/** A secret provider over a table, which records its calls. */
export function vault(table, members = {}) {
  const calls: string[] = [];
  const answer = (ref) => {
    calls.push(ref);
    if (table[ref] instanceof Error) throw table[ref];
    return table[ref];
  };
  const resolve = process.env.BUILD === 'buildSync' ? answer : async (ref) => answer(ref);
  return { scheme: 'vault', json: true, calls, resolve, ...members };
}

export const codes = (error) => error.issues.map(({ code, path }) => [code, path]);
