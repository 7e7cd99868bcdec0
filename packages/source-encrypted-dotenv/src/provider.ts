import type { Provider, ResolveContext } from '@layerconf/core';
import { PREFIX, SEALED } from './format';
import { Keyring } from './keyring';
import type { KeyOptions } from './places';

/** Opens whole `encrypted:...` values in any source, such as those that `layerconf encrypt` writes in JSON and YAML. */
export class EciesProvider implements Provider {
  readonly scheme = 'encrypted';
  readonly pattern: RegExp = SEALED;
  readonly #options: KeyOptions;

  /** `keysFile` is by default `.env.keys` in the builder's `cwd`. */
  constructor(options: KeyOptions = {}) {
    this.#options = options;
  }

  async resolve(ref: string, context: ResolveContext): Promise<string> {
    const { env, cwd } = context;
    const keyring = await context.once('keyring', () => new Keyring({ ...this.#options, env, cwd }));
    return keyring.decrypt(ref.startsWith(PREFIX) ? ref : PREFIX + ref);
  }
}
