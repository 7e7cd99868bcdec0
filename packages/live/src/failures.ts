import { ConfigError } from '@layerconf/core';

/** An error of the application's own code, told by its kind and place: its message may quote a secret. */
export function foreignError(code: string, what: string, error: unknown): ConfigError {
  const { name, message, stack } = Object(error) as Partial<Error>;
  const kind = typeof name === 'string' && /^\w*Error$/.test(name) ? name : 'an error';
  const start = typeof stack === 'string' && typeof message === 'string' ? stack.indexOf(message) : -1;
  const frames = start < 0 ? '' : stack!.slice(start + message!.length);
  const place = /^ +(at (?!.*\bnode:).*:\d+:\d+\)?)$/m.exec(frames)?.[1];
  return new ConfigError({ code, message: `${what} threw ${kind}${place ? ` ${place}` : ''}` });
}

export function closedError(): ConfigError {
  return new ConfigError({ code: 'CLOSED', message: 'The live config is closed. Call watch() for a new one' });
}

export function unsettledError(name: string): ConfigError {
  const message = `${name} keeps changing, so no rebuild can finish. Write it less often, or lower the settle option`;
  return new ConfigError({ code: 'UNSETTLED', message });
}
