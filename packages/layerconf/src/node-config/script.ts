import { createRequire } from 'node:module';
import { dirname, sep } from 'node:path';
import type { Origin } from '@layerconf/core';
import { codeFailure, refuseAsync } from './computed';
import { deferConfig, raw } from './defer';
import { unsupported } from './host';

/** Runs a JavaScript config file, and gives its values. It may export them, or a function that gives them. */
export function runScript(path: string, origin: Origin): unknown {
  const util = new Proxy(
    {},
    {
      get(_, name) {
        throw unsupported(`util.${String(name)} in a config file`, 'Write it in plain JavaScript', { origin });
      },
    },
  );
  try {
    // From its folder: a module that is its own parent sends jest into an endless loop when it throws.
    const loaded = createRequire(dirname(path) + sep)(path) as { __esModule?: unknown; default?: unknown } | undefined;
    const exported = loaded?.__esModule && loaded.default ? loaded.default : loaded;
    return refuseAsync(typeof exported === 'function' ? exported({ defer: deferConfig, raw, util }) : exported, origin);
  } catch (error) {
    throw codeFailure(error, 'running the file', { origin });
  }
}
