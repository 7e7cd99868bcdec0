import type { Provider, ResolveContext } from '@layerconf/core';
import { decryptText } from './decrypt';
import { WRAPPED } from './formats';
import type { KmsOptions } from './options';
import { KmsService } from './service';

/** Decrypts `${kms:base64}`, and whole values `ENC[...]`, with AWS KMS. */
export class KmsProvider implements Provider {
  readonly scheme = 'kms';
  readonly remote = true;
  readonly pattern: RegExp = WRAPPED;
  readonly #kms: KmsService;

  constructor(options: KmsOptions = {}) {
    this.#kms = new KmsService(options);
  }

  resolve(ref: string, context: ResolveContext): Promise<string> {
    return decryptText(ref, this.#kms, {
      env: context.env,
      signal: context.signal,
      once: (key, work) => context.once(key, work),
      warn: (warning) => context.once(`warning:${warning.message}`, () => context.warn(warning)),
    });
  }
}
