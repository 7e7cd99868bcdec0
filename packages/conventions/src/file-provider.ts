import type { Provider } from '@layerconf/core';
import type { FileProvider } from '@layerconf/provider-file';

let made: FileProvider | undefined;
const real = (): FileProvider =>
  (made ??= new (require('@layerconf/provider-file') as typeof import('@layerconf/provider-file')).FileProvider());

/** A `FileProvider` that is loaded by the first `${file:...}`. */
export const fileProvider: Provider = {
  scheme: 'file',
  get notFoundHint() {
    return real().notFoundHint;
  },
  resolve: (ref, context) => real().resolve(ref, context),
  watch: (ref, onChange, context) => real().watch(ref, onChange, context),
};
