import { inspect } from 'node:util';
import { fromVariable, literal } from '@layerconf/core';
import { parseYamlLayer } from '@layerconf/source-yaml';
import fc from 'fast-check';
import { z } from 'zod';
import { builder, printed, variables, vault } from './helpers';

const MARKER = 'zq7marker4xk';

/** A config in the making. `at` is the key that holds the secret by now. */
class Chain {
  layers: unknown[] = [];
  env: Record<string, string> = {};
  secrets: string[] = [];
  at = '';
  #count = 0;

  fresh = () => `n${this.#count++}`;
  get ref() {
    return `\${self:${this.at}}`;
  }

  /** Sets a new key, whose name gives nothing away. */
  to(value, key = this.fresh(), inside = '') {
    this.layers.push({ [key]: value });
    this.at = key + inside;
  }

  /** Sets a variable, and reads it into a new key. */
  through(name, text, filters = '') {
    this.env[name] = text;
    this.to(`\${env:${name}${filters}}`);
  }

  yaml(text, at) {
    this.layers.push({ load: () => parseYamlLayer(text) });
    this.at = at;
  }
}

const STARTS: Record<string, (chain: Chain) => void> = {
  provider: (chain) => chain.to('${vault:s}'),
  literal: (chain) => chain.to(literal(MARKER, { secret: true })),
  strongName: (chain) => chain.to(MARKER, 'DB_PASSWORD_PROD'),
  weakName: (chain) => chain.to(MARKER, 'STRIPE_KEY'),
  weakVariable: (chain) => chain.through('APP_KEY', MARKER),
  fallback: (chain) => chain.to(`\${env:APP_KEY:-${MARKER}}`),
  connection: (chain) => chain.through('CONN', `Server=h; Password = ${MARKER}`, '|url'),
  encoded: (chain) => chain.through('B', btoa(`pg://u:${MARKER}@h`), '|base64'),
  field: (chain) => chain.through('J', `{"a": {"password": "${MARKER}"}}`, '|.a|.password'),
  neighbour: (chain) => chain.to({ name: 'DB_PASSWORD', value: MARKER }, 'pair', '.value'),
  alias: (chain) => chain.yaml(`password: &p ${MARKER}\ncopy: *p`, 'copy'),
  anchor: (chain) => chain.yaml(`first: &p ${MARKER}\ndb: { password: *p }`, 'first'),
  mergeKey: (chain) => chain.yaml(`base: &b { a: ${MARKER} }\ncredentials: { <<: *b }`, 'base.a'),
  declaredField(chain) {
    chain.secrets.push('**.pin');
    chain.through('J', `{"pin": "${MARKER}"}`, '|.pin');
  },
  override(chain) {
    chain.to('Server=h;Password=old', 'conn');
    chain.to(MARKER, 'conn');
  },
};

const STEPS: Record<string, (chain: Chain) => void> = {
  copy: (chain) => chain.to(chain.ref),
  inText: (chain) => chain.to(`a ${chain.ref} b`),
  url: (chain) => chain.to(`\${self:${chain.at}|url}`),
  string: (chain) => chain.to(`\${self:${chain.at}|string}`),
  asFallback: (chain) => chain.to(`\${env:UNSET:-${chain.ref}}`),
  inList: (chain) => chain.to([chain.ref], undefined, '.0'),
  override: (chain) => chain.to(`${MARKER}new`, chain.at.includes('.') ? 'token' : chain.at),
  objectCopy(chain) {
    const key = chain.fresh();
    chain.to({ a: chain.ref }, key);
    chain.to(`\${self:${key}}`, undefined, '.a');
  },
  objectText(chain) {
    chain.to({ a: chain.ref });
    chain.to(`\${self:${chain.at}|string|.a}`);
  },
  alias(chain) {
    const [first, second] = [chain.fresh(), chain.fresh()];
    chain.yaml(`${first}: &x "${chain.ref}"\n${second}: *x`, second);
  },
  variable(chain) {
    const name = chain.fresh().toUpperCase();
    chain.layers.push(variables({ [name]: chain.ref }, { variables: 'only' }));
    chain.to(`\${env:${name}}`);
  },
  fromVariable(chain) {
    const name = chain.fresh().toUpperCase();
    chain.layers.push(variables({ [name]: chain.ref }, { variables: 'only' }));
    chain.to(fromVariable(name));
  },
};

const valueAt = (all, path) => path.split('.').reduce((inner, key) => inner[key], all);
const TRANSFORMS = {
  none: (all) => all,
  move: (all, at) => ({ moved: { deep: valueAt(all, at) } }),
  alter: (all, at) => ({ ...all, open: { host: `x${valueAt(all, at).toUpperCase()}` } }),
  wrap: (all, at) => ({ ...all, open: { host: new Set([valueAt(all, at)]) } }),
  serialise: (all) => ({ text: JSON.stringify(all) }),
};

const nameOf = (table) => fc.constantFrom(...Object.keys(table));

test('a secret is never seen, whatever it passes through', async () => {
  const steps = fc.array(nameOf(STEPS), { maxLength: 6 });
  const property = fc.asyncProperty(nameOf(STARTS), steps, nameOf(TRANSFORMS), async (start, names, transform) => {
    const chain = new Chain();
    STARTS[start](chain);
    for (const name of names) STEPS[name](chain);
    const { layers, env, secrets, at } = chain;
    const made = builder([{ open: { host: 'h' } }, ...layers], { env, secrets }).addProvider(vault({ s: MARKER }));
    const plain = await made.build();
    const config = await made.build(z.any().transform((all) => TRANSFORMS[transform](all, at)));
    const refusal = z.any().refine(() => false, { error: ({ input }) => valueAt(input, at) });
    const error = await made.build(refusal).catch((thrown) => thrown);

    expect(plain.get(at)).toContain(MARKER);
    expect(() => plain.getPublic(at)).toThrow(at);
    expect(plain.getPublic('open.host')).toBe('h');
    const outputs = [plain, config].flatMap((one) => [one, one.masked(), one.explain(), one.warnings]);
    expect([inspect(outputs, { depth: null }), printed(error)].join().toLowerCase()).not.toContain(MARKER);
  });
  await fc.assert(property, { seed: 12, numRuns: 400 });
});
