import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { ConfigError, layer } from '@layerconf/core';
import { checkProvider, checkSource } from '@layerconf/testing';

const TOKEN = 'token-of-the-store';
const fail = (message) => new ConfigError({ code: 'STORE_FAILED', message });

/** A slow service in memory. */
class Store {
  values?: Record<string, string>;
  listeners = new Set<() => void>();
  denied = false;
  stalled = false;

  async read(signal?) {
    await sleep(this.stalled ? 60_000 : 2, undefined, { signal, ref: !this.stalled });
    if (this.denied) throw fail('permission denied');
    return this.values;
  }

  write(values) {
    this.values = values;
    for (const listener of this.listeners) listener();
  }

  listen(onChange) {
    this.listeners.add(onChange);
    return () => void this.listeners.delete(onChange);
  }
}

/** Checks a source or a provider that is sound, but for what `flaw` replaces in its `read` and `watch`. */
function check(kind, flaw = (_store) => ({}), { fixture = {}, ...options } = {}) {
  const setup = () => {
    const store = new Store();
    const { read, watch, text, absent } = {
      read: (context) => store.read(context.signal),
      watch: (onChange) => store.listen(onChange),
      text: (stored) => stored,
      absent: () => undefined,
      ...flaw(store),
    };
    const source = {
      name: 'store',
      async load(context) {
        const values = (await read(context)) ?? absent();
        if (!values) return layer({}, { missing: true });
        return Object.fromEntries(Object.entries(values).map(([key, stored]) => [key, text(stored)]));
      },
      watch,
    };
    const provider = {
      scheme: 'store',
      remote: true,
      async resolve(ref, context) {
        const stored = (await read(context, ref))?.[ref];
        return stored === undefined ? absent() : text(stored);
      },
      watch: (_ref, onChange) => watch(onChange),
    };
    return {
      ...(kind === 'source'
        ? { source, set: (values) => store.write(values) }
        : { provider, set: (name, stored) => store.write({ ...store.values, [name]: stored }) }),
      failures: { denied: () => (store.denied = true) },
      stall: () => (store.stalled = true),
      credentials: [TOKEN],
      ...fixture,
    };
  };
  return (kind === 'source' ? checkSource : checkProvider)(setup, { timeout: 3000, ...options });
}

const rejection = (promise) =>
  promise.then(
    () => Promise.reject(new Error('The check passed')),
    (error) => error,
  );

/** A flaw in what becomes of a denial. */
const whenDenied = (handle) => (store) => ({
  read: (context, ref) =>
    store.denied ? handle(Object.values(store.values)[0], context, ref) : store.read(context.signal),
});
const throwing = (make) => whenDenied((...given) => Promise.reject(make(...given)));

/** A flaw that comes before a sound read. */
const before = (act) => (store) => ({
  read(context, ref) {
    act(context, store, ref);
    return store.read(context.signal);
  },
});

function parserMessage(text) {
  try {
    return JSON.parse(text);
  } catch (error) {
    return error.message;
  }
}

const FLAWS = [
  ['exact-text', 'trims', () => ({ text: (text) => text.trim() }), '"  two  spaces\\t" arrived as "two  spaces"'],
  ['exact-text', 'guesses types', () => ({ text: (text) => Number(text) || text }), '"0042" arrived as "42"'],
  ['exact-text', 'drops empty text', () => ({ text: (text) => text || undefined }), '"" was not found'],
  ['exact-text', 'cuts long text', () => ({ text: (text) => text.slice(0, 255) }), '(255 characters)'],
  ['exact-text', 'normalises', () => ({ text: (text) => text.normalize() }), 'arrived as "\\u00e9 \\u00e9'],
  ['not-found', 'fails on absence', () => ({ absent: () => JSON.parse('') }), 'failed'],
  ['not-found', 'makes a value up', () => ({ absent: () => ({ error: 404 }) }), /gave an object|set the key "error"/],
  ['failure', 'takes denial for absence', whenDenied(() => undefined), '"denied", it answered "not found"'],
  [
    'failure',
    'ignores denial',
    (store) => ({ read: (context) => ((store.denied = false), store.read(context.signal)) }),
    'it still gave a value',
  ],
  ['failure', 'throws another error', throwing(() => new RangeError('403')), 'threw RangeError, not a ConfigError'],
  ['no-secrets', 'quotes the value', throwing((secret) => fail(`bad: ${secret}`)), 'its error shows the value'],
  ['no-secrets', 'quotes a parser', throwing((secret) => fail(parserMessage(secret))), 'its error shows the value'],
  ['no-secrets', 'quotes base64', throwing((secret) => fail(btoa(`"${secret}"`))), 'its error shows the value'],
  [
    'no-secrets',
    'keeps bytes in a hidden cause',
    throwing((secret) => Object.defineProperty(fail('bad'), 'cause', { value: { body: Buffer.from(secret) } })),
    'its error shows the value',
  ],
  ['no-secrets', 'quotes its token', throwing(() => fail(`${TOKEN} is refused`)), 'its error shows a credential'],
  [
    'no-secrets',
    'warns with the value',
    before((context, store) => context.warn(`read ${JSON.stringify(store.values)}`)),
    'a warning shows the value',
  ],
  ['abort', 'ignores the signal', (store) => ({ read: () => store.read() }), 'went on after its signal aborted'],
  [
    'abort',
    'looks at the signal only once',
    (store) => ({ read: ({ signal }) => sleep(1).then(() => (signal.throwIfAborted(), store.read())) }),
    'went on after its signal aborted',
  ],
  [
    'abort',
    'takes an abort for absence',
    (store) => ({
      read: ({ signal }) => store.read(signal).catch((error) => (signal.aborted ? undefined : Promise.reject(error))),
    }),
    'an aborted call answered "not found"',
  ],
  [
    'concurrency',
    'answers only its latest call',
    (store) => {
      let latest;
      return {
        async read(context) {
          const call = (latest = store.values?.itema && Symbol());
          const values = await store.read(context.signal);
          return call === latest ? values : undefined;
        },
      };
    },
    'with three builds at once, "valueofitema" was not found',
  ],
  [
    'concurrency',
    'shares a call between builds',
    (store) => {
      let shared;
      return { read: ({ signal }) => (shared ??= store.read(signal).finally(() => (shared = undefined))) };
    },
    'one of three builds was aborted, and in another the build failed',
  ],
  ['watch', 'never reports', () => ({ watch: () => () => {} }), 'onChange was not called within 3000 ms'],
  [
    'watch',
    'returns a promise',
    (store) => ({ watch: async (onChange) => store.listen(onChange) }),
    'returned no function',
  ],
  ['watch', 'throws in watch', () => ({ watch: () => JSON.parse('') }), 'watch() threw SyntaxError'],
  [
    'watch',
    'does not stop',
    (store) => ({ watch: (onChange) => (store.listen(onChange), () => {}) }),
    'after the watcher was stopped',
  ],
  [
    'watch',
    'stops every watcher',
    (store) => ({ watch: (onChange) => (store.listen(onChange), () => store.listeners.clear()) }),
    'stopping one watcher stopped another',
  ],
  [
    'watch',
    'cannot be stopped twice',
    (store) => ({
      watch: (onChange) => (store.listen(onChange), () => store.listeners.delete(onChange) || JSON.parse('')),
    }),
    'the stop function threw',
  ],
  [
    'watch',
    'keeps a stale value',
    (store) => {
      let cached;
      return { read: async ({ signal }) => cached ?? (cached = await store.read(signal)) };
    },
    'after a change, "version1" arrived as "first"',
  ],
  ['process-env', 'sets a variable', before(() => (process.env.CHECKED ??= 'x')), 'it wrote to process.env.CHECKED'],
  ['process-env', 'sets one when it is made', () => ((process.env.CHECKED = 'x'), {}), 'process.env.CHECKED'],
  ['process-env', 'writes to its context', before(({ env }) => (env.CHECKED = 'x')), 'it wrote to context.env.CHECKED'],
  [
    'process-env',
    'sets one for the length of a call',
    (store) => ({
      read({ signal }) {
        process.env.CHECKED = 'x';
        return store.read(signal).finally(() => delete process.env.CHECKED);
      },
    }),
    'process.env.CHECKED',
  ],
];

async function expectBreach(checked, rule, words) {
  const error = await rejection(checked);
  expect(error.message).toMatch(words);
  expect(error.rules).toEqual([rule]);
  expect(error.message).toMatch(new RegExp(`^The \\w+ "store" broke 1 rule\\n(  ${rule}: .+\\n)+    Fix: .+`));
}

describe.each(['source', 'provider'])('a %s', (kind) => {
  test('that is sound passes', () => expect(check(kind)).resolves.toBeUndefined());

  // They mostly wait, so they run side by side. Those that write to the environment cannot.
  describe('side by side', () => {
    test.concurrent.each(FLAWS.filter(([rule]) => rule !== 'process-env'))(
      'breaks %s alone if it %s',
      (rule, _, flaw, words) => expectBreach(check(kind, flaw), rule, words),
    );
  });

  test.each(FLAWS.filter(([rule]) => rule === 'process-env'))(
    'breaks %s alone if it %s',
    async (rule, _, flaw, words) => {
      await expectBreach(check(kind, flaw), rule, words);
      expect(process.env.CHECKED).toBeUndefined();
    },
  );

  test('breaks failure if it retries past the deadline', () => {
    const retries = whenDenied((_, { signal }) => sleep(60_000, undefined, { signal }));
    return expectBreach(check(kind, retries, { timeout: 1500 }), 'failure', 'still pending');
  });

  test('does not pass a rule that its fixture leaves untried', async () => {
    await expectBreach(check(kind, undefined, { fixture: { failures: undefined } }), 'failure', 'no failures to try');
    await expectBreach(check(kind, undefined, { fixture: { stall() {} } }), 'abort', 'the call still ended');
  });
});

describe('a provider', () => {
  test.each([
    ['not-found', 'gives null', () => ({ absent: () => null }), 'does not exist gave null'],
    ['not-found', 'gives empty text', () => ({ absent: () => '' }), 'does not exist gave ""'],
    ['no-secrets', 'quotes the ref', throwing((_, __, ref) => fail(`no access to ${ref}`)), 'its error shows the ref'],
    ['no-secrets', 'notes the value', before((context, store, ref) => context.note(store.values?.[ref])), 'a note or'],
  ])('breaks %s alone if it %s', (rule, _, flaw, words) => expectBreach(check('provider', flaw), rule, words));

  test('that is remote needs a fixture that can stall', () =>
    expectBreach(check('provider', undefined, { fixture: { stall: undefined } }), 'abort', 'has no stall()'));
});

describe('a check', () => {
  const careless = (store) => ({ text: (text) => text.trim(), absent: () => null, read: () => store.read() });

  test('reports every broken rule at once, each with its fix', async () => {
    const { message } = await rejection(check('provider', careless));
    expect(message.split('\n').map((line) => line.split(':')[0])).toEqual([
      'The provider "store" broke 3 rules',
      ...['  exact-text', '  exact-text', '  exact-text', '    Fix', '  not-found', '    Fix', '  abort', '    Fix'],
    ]);
  });

  test('leaves out skipped rules, and texts that the store cannot hold', async () => {
    const fixture = { canHold: (text) => text === text.trim() };
    expect((await rejection(check('provider', careless, { fixture, skip: ['abort'] }))).rules).toEqual(['not-found']);
  });

  test('stops at an adapter that cannot read a plain value', async () => {
    const { message } = await rejection(check('provider', () => ({ text: Buffer.from })));
    expect(message).toMatch(/cannot read a plain value.*\n {2}exact-text: "hello" arrived as bytes\n {4}Fix: [^\n]+$/);
  });

  test("closes each fixture and removes its folder, and passes on a fixture's own error", async () => {
    const close = jest.fn();
    const mistake = new Error('The server is not up');
    const folders = [];
    const setup = ({ cwd }) => {
      folders.push(cwd);
      let values = {};
      const set = (given) => (folders.length === 2 ? Promise.reject(mistake) : (values = given));
      return { source: { load: () => values }, set, close };
    };
    await expect(checkSource(setup)).rejects.toBe(mistake);
    expect(close).toHaveBeenCalledTimes(2);
    expect(folders.map(existsSync)).toEqual([false, false]);
  });

  test.each([
    [() => checkSource({}), 'a function that returns a new fixture'],
    [() => checkSource(() => undefined), 'must return { source, set(values) }'],
    [() => checkProvider(() => ({ provider: { resolve() {} } })), 'must return { provider, set(name, text) }'],
    [() => checkProvider(() => ({ provider: { scheme: 'My', resolve() {} }, set() {} })), 'lower-case letter'],
    [() => check('source', undefined, { skip: ['notFound'] }), 'skip must be a list of rules: exact-text, not-found'],
    [() => check('source', undefined, { timeout: 0 }), 'timeout must be'],
  ])('refuses wrong use (%#)', (use, words) => expect(use()).rejects.toThrow(words));
});
