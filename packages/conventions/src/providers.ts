// The providers that every project has. Each one's package is loaded by the first reference that needs it.
import type { Provider } from '@layerconf/core';
import type { EnvProvider } from '@layerconf/provider-env';
import type { FileProvider } from '@layerconf/provider-file';

let env: EnvProvider | undefined;
let file: FileProvider | undefined;
const realEnv = (): EnvProvider =>
  (env ??= new (require('@layerconf/provider-env') as typeof import('@layerconf/provider-env')).EnvProvider());
const realFile = (): FileProvider =>
  (file ??= new (require('@layerconf/provider-file') as typeof import('@layerconf/provider-file')).FileProvider());

export const envProvider: Provider = {
  scheme: 'env',
  secret: false,
  json: true,
  resolve: (name, context) => realEnv().resolve(name, context),
  resolveSync: (name, context) => realEnv().resolveSync(name, context),
};

export const fileProvider: Provider = {
  scheme: 'file',
  get notFoundHint() {
    return realFile().notFoundHint;
  },
  resolve: (ref, context) => realFile().resolve(ref, context),
  watch: (ref, onChange, context) => realFile().watch(ref, onChange, context),
};
