import { ConfigError } from '@layerconf/core';

/**
 * Reads the `privateKey` option, calling a function once. While that function's promise is pending, the result is a
 * promise that never rejects, after which the key, or its error, is there without waiting.
 */
export function givenKey(privateKey: unknown): () => unknown {
  const succeed = (key: unknown): void => void (answer = () => key);
  const fail = (cause: unknown): void => {
    const error = unquoted(cause);
    answer = () => {
      throw error;
    };
  };
  let answer = (): unknown => {
    try {
      const key = (typeof privateKey === 'function' ? privateKey() : privateKey) as Partial<PromiseLike<unknown>>;
      succeed(typeof key?.then === 'function' ? Promise.resolve(key).then(succeed, fail) : key);
    } catch (error) {
      fail(error);
    }
    return answer();
  };
  return () => answer();
}

/** The function handles a key, so its error may quote one, as that of `JSON.parse` does. */
function unquoted(error: unknown): ConfigError {
  if (error instanceof ConfigError) return error;
  const { code, name } = Object(error) as { code?: unknown; name?: unknown };
  const kind = [code, name].find((word) => typeof word === 'string' && /^[A-Za-z_]{1,40}$/.test(word)) ?? 'an error';
  const message = `the privateKey function failed with ${kind}. Its message may quote the key: to show one, throw a ConfigError`;
  return new ConfigError({ code: 'PRIVATE_KEY_MISSING', message });
}
