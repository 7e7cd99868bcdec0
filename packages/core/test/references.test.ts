import { inspect } from 'node:util';
import { concat, ConfigError, escapeReferences, hasReferences, literal, unescapeReferences } from '@layerconf/core';
import fc from 'fast-check';
import { builder, codes, failure, values, vault } from './helpers';

const env = {
  USER: 'u',
  HOST: 'h',
  STAGE: 'prod',
  prod_db: 'inner',
  EMPTY: '',
  P: 'k$&m$$n',
  REF: '${env:HOST}',
  PORT: '5432',
  URL: "a b/@:'",
  B64: Buffer.from('\ufeffnaïve\n').toString('base64'),
  JSON: '{"port": 5, "pin": "12", "v": 1.10, "id": 912345678901234567, "a.b": {"c": [7, 1.0]}, "none": null}',
};

test.each([
  ['db://${env:USER}@${env:HOST}', 'db://u@h'],
  ['$<env:USER>@$<env:HOST>', 'u@h'],
  ['db://u:${env:P}@h', 'db://u:k$&m$$n@h'],
  ['${env:REF}', '${env:HOST}'],
  ['x${env:REF}', 'x${env:HOST}'],
  ['${env:${env:STAGE}_db}', 'inner'],
  ['$<env:${env:STAGE}_db>', 'inner'],
  ['${env:NO:-8080}', 8080],
  ['${env:NO:-0042}', '0042'],
  ['${env:EMPTY:-x}', 'x'],
  ['${env:NO:-}', ''],
  ['${env:NO:-a:-b|c?}', 'a:-b|c?'],
  ['${env:NO:-{"a": {"b": 1}}}', { a: { b: 1 } }],
  ['${env:NO:-${env:NO2:-${env:PORT}}}', 5432],
  ['${env:NO:-1${env:PORT}}', '15432'],
  ['${env:HOST:-${env:NEVER_READ}}', 'h'],
  ['${env:NO:-$${env:X}}', '${env:X}'],
  ['${env:EMPTY}', ''],
  ['${env:EMPTY?}', ''],
  ['${env:PORT}', 5432],
  [' ${env:PORT}', ' 5432'],
  ['${env:PORT|string}', '5432'],
  ['${env:NO|string:-8080}', '8080'],
  ['${env:URL|url}', 'a%20b%2F%40%3A%27'],
  ['${env:B64|base64}', '\ufeffnaïve\n'],
  ['${env:B64|base64|url}', '%EF%BB%BFna%C3%AFve%0A'],
  ['${env:JSON|.port}', 5],
  ['${env:JSON|.pin}', '12'],
  ['${env:JSON|.v}', '1.10'],
  ['v${env:JSON|.v}', 'v1.10'],
  ['${env:JSON|.id}', '912345678901234567'],
  ['${env:JSON|.a.b.c.0}', 7],
  ['${env:JSON|.a.b|string}', '{"c":[7,1.0]}'],
  ['${env:JSON|.port|string}', '5'],
  ['${env:JSON|.nope:-9}', 9],
  ['${env:JSON|.none:-9}', 9],
  ['$${env:X}', '${env:X}'],
  ['$$<env:X> ${env:HOST}', '$<env:X> h'],
  ['$2b$12$abc $$ ${HOME} ${A:-b} ${a:-b} ${a:+b} ${Env:X} $(ls) pa${ss:word', null],
])('%s', async (written, expected) => {
  expect((await values({ a: written }, env)).a).toEqual(expected ?? written);
});

test.each([
  ['5432', 5432],
  ['-1.5', -1.5],
  ['true', true],
  ['[1, 2]', [1, 2]],
  ['{"a": 1, "id": 912345678901234567}', { a: 1, id: '912345678901234567' }],
  ...['0042', '1.10', '1e3', 'null', '912345678901234567', '-0', 'TRUE', ' 1', '"q"', '[oops', '0x10'].map((text) => [
    text,
    text,
  ]),
])('without a schema, %s is typed only if nothing is lost', async (text, expected) => {
  const config = await builder({ a: '${env:A}' }, { env: { A: text } }).build();
  expect([config.get('a'), config.getString('a')]).toEqual([expected, text]);
});

test.each([
  ['${env:NO}', 'NOT_FOUND', '${env:NO} is not set. Set it, or give a fallback: ${env:NO:-...}'],
  ['${env:JSON|.nope}', 'NOT_FOUND', 'has no such field'],
  ['${self:nope}', 'NOT_FOUND', 'no such key'],
  [
    '${gcp:x}',
    'UNKNOWN_SCHEME',
    'Unknown scheme "gcp"; the known ones are env, self. Add its provider, or write $${gcp:...}',
  ],
  ['ENC[AAAA]', 'ENCRYPTED_VALUE', '@layerconf/provider-kms'],
  [`encrypted:${'A'.repeat(132)}`, 'ENCRYPTED_VALUE', '@layerconf/source-encrypted-dotenv'],
  ['${env:HOST', 'INVALID_REFERENCE', 'never closed'],
  ['${env:}', 'INVALID_REFERENCE', 'names nothing'],
  ['${env:HOST|upper}', 'INVALID_REFERENCE', 'unknown filter'],
  ['${env:HOST?:-x}', 'INVALID_REFERENCE', 'Keep one'],
  ['x${env:HOST?}', 'INVALID_REFERENCE', 'whole values only'],
  [['${env:HOST?}'], 'INVALID_REFERENCE', 'not in arrays'],
  ['${env:URL|base64}', 'FILTER_FAILED', 'base64'],
  ['${env:HOST|.a:-x}', 'FILTER_FAILED', 'not a JSON object'],
])('%s is an error', async (written, code, message) => {
  const { issues } = await failure(values({ a: written }, env));
  expect(issues).toEqual([expect.objectContaining({ code, message: expect.stringContaining(message) })]);
});

test("unknownSchemes: 'keep' leaves them as text, but still refuses ciphertext", async () => {
  const options = { unknownSchemes: 'keep' };
  expect(await values({ a: '${sls:stage}-${env:HOST}' }, env, options)).toEqual({ a: '${sls:stage}-h' });
  expect(codes(await failure(values({ a: 'ENC[x]' }, env, options)))).toEqual([['ENCRYPTED_VALUE', 'a']]);
});

test('with ?, the earlier value stands, and only then is resolved', async () => {
  const provider = vault({ a: 'A', b: 'B' });
  const layers = [
    { a: '${vault:a}', b: '${vault:b}' },
    { a: '${env:NO?}', b: '${env:HOST?}', c: '${env:NO:-${env:NO2?}}' },
  ];
  const config = await builder(layers, { env }).addProvider(provider).build();
  expect(config.toObject()).toStrictEqual({ a: 'A', b: 'h' });
  expect(provider.calls).toEqual(['a']);
});

test('a fallback and ? cover only what is not found', async () => {
  const denied = new ConfigError({ code: 'DENIED', message: 'permission denied' });
  const error = await failure(
    builder({ a: '${vault:x:-1}', b: '${vault:x?}' })
      .addProvider(vault({ x: denied }))
      .build(),
  );
  expect(codes(error)).toEqual([
    ['DENIED', 'a'],
    ['DENIED', 'b'],
  ]);
  expect(error.issues[0].message).toBe('${vault:x}: permission denied');
});

test('every failing reference of one value is reported', async () => {
  expect((await failure(values({ a: '${env:X}:${env:Y}' }))).issues).toHaveLength(2);
});

describe('self', () => {
  test('reads the merged config, in any order, with its type', async () => {
    const layers = [
      {
        url: 'h://${self:db.host}:${self:db.port}',
        copy: '${self:db}',
        n: '${self:list.1}',
        db: { host: 'a', port: '${env:PORT}' },
      },
      { db: { host: 'b' }, list: [1, 2], copy: { extra: true } },
    ];
    expect(await values(layers, env)).toMatchObject({
      url: 'h://b:5432',
      copy: { host: 'b', port: 5432, extra: true },
      n: 2,
    });
  });

  test('reaches into fetched objects and dotted keys, and does not scan what it copies', async () => {
    const layers = { a: '${self:j.port}', j: '${env:JSON}', b: '${self:x.y}', 'x.y': '${env:REF}' };
    expect(await values(layers, env)).toMatchObject({ a: 5, b: '${env:HOST}' });
  });

  test('finds nothing at a key that ? left unset', async () => {
    expect(await values({ a: '${self:b:-none}', b: '${env:NO?}' })).toEqual({ a: 'none' });
  });

  test.each([
    [{ a: '${self:a}' }, 'a -> a'],
    [{ a: '${self:b}', b: 'x${self:c}', c: '${self:a}' }, 'a -> b -> c -> a'],
    [{ a: { b: '${self:a}' } }, 'a.b -> a.b'],
  ])('shows the chain of a cycle, once', async (layers, chain) => {
    const { issues } = await failure(values(layers));
    expect(issues).toEqual([expect.objectContaining({ code: 'CYCLE', message: expect.stringContaining(chain) })]);
  });

  test('a problem is reported where it is, not where it is copied to', async () => {
    expect(codes(await failure(values({ a: '${self:b}', b: '${env:NO}' })))).toEqual([['NOT_FOUND', 'b']]);
  });
});

test('nothing is quoted from a concat that has a secret piece', async () => {
  const error = await failure(values({ a: concat(['${canary72:x}', literal('', { secret: true })]) }));
  expect(codes(error)).toEqual([['UNKNOWN_SCHEME', 'a']]);
  expect(error.message).not.toContain('canary72');
});

test('the pieces of concat are scanned each by itself, and its literals not at all', async () => {
  const config = await builder(
    { a: concat(['$', '${env:HOST}', literal('${env:HOST}', { secret: true })]) },
    { env },
  ).build();
  expect([config.get('a'), config.isSecret('a')]).toEqual(['$h${env:HOST}', true]);
});

const awkward = fc
  .array(
    fc.constantFrom(
      '$',
      '${',
      '$<',
      'env:',
      'self:',
      'x:',
      'HOST',
      '}',
      '>',
      '{',
      ':-',
      '|',
      '?',
      '.',
      'a',
      ' ',
      'string',
    ),
  )
  .map((pieces) => pieces.join(''));

test('any text, once escaped, arrives as it was', async () => {
  const property = fc.asyncProperty(awkward, async (text) => {
    const written = escapeReferences(text);
    expect([hasReferences(written), unescapeReferences(written)]).toEqual([false, text]);
    expect((await values({ a: written })).a).toBe(text);
  });
  await fc.assert(property, { seed: 2, numRuns: 1000 });
});

test('any text that a provider returns arrives as it was', async () => {
  const property = fc.asyncProperty(fc.oneof(awkward, fc.string({ unit: 'binary' })), async (text) => {
    expect(await values({ a: '<${env:T}>', b: '${env:T|string}' }, { T: text })).toEqual({ a: `<${text}>`, b: text });
  });
  await fc.assert(property, { seed: 3, numRuns: 300 });
});

test('any written text resolves, or is a ConfigError at its key', async () => {
  const property = fc.asyncProperty(awkward, async (text) => {
    const outcome = await values({ a: text }, env).catch((error) => error);
    if (outcome instanceof Error) expect(new Set(outcome.issues.map(({ path }) => path))).toEqual(new Set(['a']));
    else if (!text.includes('$')) expect(outcome.a).toBe(text);
  });
  await fc.assert(property, { seed: 4, numRuns: 1000 });
});

test('an empty or null value takes the fallback, whatever the filters', async () => {
  const layer = { a: '${env:E|.port:-1}', b: '${env:J|.none|url:-x}', c: '${self:none|string:-y}', none: null };
  expect(await values(layer, { E: '', J: '{"none": null}' })).toEqual({ a: 1, b: 'x', c: 'y', none: null });
});

test('a printed error shows each problem once', async () => {
  const error = await failure(values({ a: '${env:A}' }));
  expect(inspect(error).match(/is not set/g)).toHaveLength(1);
  expect(Object.keys(error)).toEqual([]);
});
