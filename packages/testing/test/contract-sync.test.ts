import { ConfigError, layer, literal } from '@layerconf/core';
import { checkProvider, checkSource } from '@layerconf/testing';

const denied = (message = 'permission denied') => new ConfigError({ code: 'DENIED', message });
const mapValues = (values, change) =>
  Object.fromEntries(Object.entries(values).map(([key, one]) => [key, change(one)]));

/** Checks an adapter whose synchronous form is the other one, seen through `flaw(read, context, values)`. */
function check(kind, flaw, options = {}) {
  const setup = () => {
    const store = { values: {}, denied: false };
    const read = () => {
      if (store.denied) throw denied();
      return store.values;
    };
    const readSync = (context) => flaw(read, context, store.values);
    const pick = (values, ref) => (values.then ? values.then((all) => all[ref]) : values[ref]);
    return {
      source: { load: async () => read(), loadSync: readSync },
      provider: {
        scheme: 'store',
        resolve: async (ref) => read()[ref],
        resolveSync: (ref, context) => pick(readSync(context), ref),
      },
      set: (first, text) => (store.values = kind === 'source' ? first : { ...store.values, [first]: text }),
      failures: { denied: () => (store.denied = true) },
    };
  };
  return (kind === 'source' ? checkSource : checkProvider)(setup, options);
}

const onFailure = (handle) => (read, _, values) => {
  try {
    return read();
  } catch {
    return handle(Object.values(values)[0]);
  }
};
const throwing = (make) =>
  onFailure((secret) => {
    throw make(secret);
  });
const breach = (words) => ({ rules: ['sync'], message: expect.stringMatching(words) });

describe.each(['source', 'provider'])("a %s's synchronous form", (kind) => {
  test('passes if it agrees with the other', () => expect(check(kind, (read) => read())).resolves.toBeUndefined());

  test('may say that it has to wait', () => {
    const waits = throwing(() => new ConfigError({ code: 'NEEDS_ASYNC', message: 'has to wait' }));
    return expect(check(kind, waits)).resolves.toBeUndefined();
  });

  const trims = (read) => mapValues(read(), (text) => text.trim());
  test.each([
    ['gives a promise', async (read) => read(), /returned a promise/],
    ['trims', trims, /the value of spaces is "two {2}spaces" in the synchronous form/],
    ['makes a value up', (read) => ({ absent: 'x', ...read() }), /with nothing stored, the value of absent is "x"/],
    [
      'warns alone',
      (read, context) => (context.warn('slow'), read()),
      /the warning is WARNING .* and none in the other/,
    ],
    ['hides a failure', onFailure(() => ({})), /"denied", the error is none in the synchronous form, and DENIED/],
    ['throws another kind of error', throwing(() => new Error('permission denied')), /the error is \w+_FAILED/],
    ['gives another reason', throwing(() => denied('not there')), /not there.*permission denied/],
    ['quotes the value', throwing(denied), /in the synchronous form, its error shows the value/],
  ])('breaks sync alone if it %s', (_, flaw, words) => expect(check(kind, flaw)).rejects.toMatchObject(breach(words)));

  test('is left alone if the rule is skipped', () =>
    expect(check(kind, trims, { skip: ['sync'] })).resolves.toBeUndefined());
});

describe('a source', () => {
  test.each([
    ['names another origin', (read) => layer(read(), { file: 'other' }), /the origin of \w+ is other/],
    ['masks otherwise', (read) => mapValues(read(), (text) => literal(text, { secret: true })), /the masking of/],
  ])('breaks sync alone if loadSync %s', (_, flaw, words) =>
    expect(check('source', flaw)).rejects.toMatchObject(breach(words)),
  );

  const unhex = (text) => Buffer.from(text.slice(4), 'hex').toString();
  const checkCipher = (decryptSync) =>
    checkSource(
      () => {
        let values = {};
        const cipher = {
          isSealed: (text) => text.startsWith('hex:'),
          decrypt: async (text) => unhex(text),
          decryptSync,
        };
        return {
          source: { load: () => layer(values, { cipher, variables: true }) },
          set: (given) => (values = mapValues(given, (text) => `hex:${Buffer.from(text).toString('hex')}`)),
        };
      },
      { skip: ['failure'] },
    );

  test("has its layer's decryptSync held to decrypt", async () => {
    await expect(checkCipher(unhex)).resolves.toBeUndefined();
    await expect(checkCipher((text) => unhex(text).trim())).rejects.toMatchObject(breach(/the value of spaces/));
    await expect(checkCipher(async (text) => unhex(text))).rejects.toMatchObject(breach(/returned a promise/));
  });
});
