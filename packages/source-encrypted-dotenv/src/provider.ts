import type { Provider, ResolveContext, SyncResolveContext } from '@layerconf/core';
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
    return (await context.once('keyring', () => this.#keyring(context))).decrypt(sealedOf(ref));
  }

  resolveSync(ref: string, context: SyncResolveContext): string {
    return context.onceSync('keyring', () => this.#keyring(context)).decryptSync(sealedOf(ref));
  }

  #keyring({ env, cwd }: ResolveContext): Keyring {
    return new Keyring({ ...this.#options, env, cwd });
  }
}

const sealedOf = (ref: string): string => (ref.startsWith(PREFIX) ? ref : PREFIX + ref);
