import { layer, literal } from '@layerconf/core';
import { type } from 'arktype';
import Joi from 'joi';
import * as v from 'valibot';
import { z } from 'zod';
import { builder, codes, failure, printed, variables, vault } from './helpers';

const libraries = {
  zod: {
    object: z.object,
    string: z.string(),
    number: z.number(),
    boolean: z.boolean(),
    array: z.array,
    union: z.union,
    is: z.literal,
    email: z.email(),
  },
  valibot: {
    object: v.object,
    string: v.string(),
    number: v.number(),
    boolean: v.boolean(),
    array: v.array,
    union: v.union,
    is: v.literal,
    email: v.pipe(v.string(), v.email()),
  },
  arktype: {
    object: type,
    string: type.string,
    number: type.number,
    boolean: type.boolean,
    array: (item) => item.array(),
    union: ([first, second]) => first.or(second),
    is: type.unit,
    email: type('string.email'),
  },
  joi: {
    object: (keys) => Joi.object(keys).required(),
    string: Joi.string().required(),
    number: Joi.number().required(),
    boolean: Joi.boolean().required(),
    array: (item) => Joi.array().items(item).required(),
    union: (members) => Joi.alternatives(...members),
    is: (value) => Joi.valid(value).required(),
    email: Joi.string().regex(/@/).required(),
  },
};

describe.each(Object.entries(libraries))('%s', (name, { object, string, number, boolean, array, union, is, email }) => {
  test('picks the reading of each scalar', async () => {
    const layers = [
      variables({ PORT: '5432', DEBUG: 'off', LIST: '["1", 2]', OBJ: '{"n": "7", "s": 1.10}' }),
      { pw: '${env:PW}', zip: literal(1890, { text: '01890' }), on: 1, json: '${env:JSON}', flag: true },
    ];
    const schema = object({
      PORT: number,
      DEBUG: boolean,
      LIST: array(number),
      OBJ: object({ n: number, s: string }),
      pw: string,
      zip: string,
      on: boolean,
      json: string,
      flag: string,
    });
    const config = await builder(layers, { env: { PW: '123456', JSON: '{ "a": 1 }' } }).build(schema);
    expect(config.toObject()).toEqual({
      PORT: 5432,
      DEBUG: false,
      LIST: [1, 2],
      OBJ: { n: 7, s: '1.10' },
      pw: '123456',
      zip: '01890',
      on: true,
      json: '{ "a": 1 }',
      flag: 'true',
    });
    expect(config.explain('PORT')).toMatchObject({ value: 5432, secret: false, origin: { source: 'vars' } });
    expect([config.getString('DEBUG'), config.isSecret('pw')]).toEqual(['off', true]);
  });

  test('reports every problem at once, with its place', async () => {
    const layers = layer(
      { a: 'x', b: '', c: '', d: '${env:D|string}', e: null, f: '${env:NO}', g: '912345678901234567' },
      { file: 'f.yaml', locate: () => ({ line: 3 }) },
    );
    const schema = object({
      a: number,
      b: number,
      c: boolean,
      d: array(number),
      e: string,
      f: string,
      g: number,
      h: string,
    });
    const error = await failure(builder(layers, { env: { D: '[1]' } }).build(schema));
    expect(codes(error).sort()).toEqual([
      ...[...'abcdeg'].map((key) => ['INVALID', key]),
      ['MISSING', 'h'],
      ['NOT_FOUND', 'f'],
    ]);
    expect(error.message).toContain('f.yaml:3  a  ');
  });

  test("gives each reading's message when none passes", async () => {
    const { issues } = await failure(builder({ a: '${env:A}' }, { env: { A: '55' } }).build(object({ a: email })));
    expect(issues).toHaveLength(1);
    expect(issues[0].message.split('; ')).toHaveLength(2);
  });

  test('finds readings inside a union', async () => {
    const schema = object({
      store: union([
        object({ kind: is('a'), id: number, port: number }),
        object({ kind: is('b'), id: string, port: number }),
      ]),
    });
    const config = await builder({ store: { kind: 'b', id: '12', port: '5' } }).build(schema);
    expect(config.get('store')).toEqual({ kind: 'b', id: '12', port: 5 });
  });

  test.each([
    ['at it', object({ db: object({ x: email }) })],
    ['above it', object({ db: number })],
    ['in a union above it', object({ db: union([number, object({ x: is('other') })]) })],
    ['beneath it', object({ db: object({ x: object({ y: number }) }) })],
  ])('never quotes a secret in an issue %s', async (_, schema) => {
    const error = await failure(
      builder({ db: { x: '${vault:s}' } })
        .addProvider(vault({ s: 'canary72' }))
        .build(schema),
    );
    expect(printed(error)).not.toContain('canary72');
    expect(error.issues[0].path).toMatch(/^db/);
  });

  if (name !== 'joi') {
    test('says what was expected of a secret', async () => {
      expect((await failure(builder({ token: 'canary72' }).build(object({ token: number })))).message).toContain(
        'expected number',
      );
    });
  }
});

test('a library that reports one issue at a time is asked until it is content', async () => {
  const schema = Joi.object({ a: Joi.string(), b: Joi.string(), c: Joi.string() }).prefs({ abortEarly: true });
  expect((await builder({ a: 1, b: 2, c: true }).build(schema)).toObject()).toEqual({ a: '1', b: '2', c: 'true' });
});

test("an object's own rule is never retried", async () => {
  const rule = jest.fn(() => false);
  const error = await failure(
    builder({ a: { b: '1', c: '2' } }).build(z.object({ a: z.any().refine(rule, 'no good') })),
  );
  expect([rule.mock.calls.length, error.issues[0].message]).toEqual([1, 'no good']);
});

test('a schema that takes anything gets the first reading', async () => {
  const schema = z.object({ a: z.union([z.number(), z.string()]), b: z.union([z.number(), z.string()]) });
  expect((await builder({ a: '5', b: '${env:B}' }, { env: { B: '5' } }).build(schema)).toObject()).toEqual({
    a: '5',
    b: 5,
  });
});

test("the schema's output is the config: defaults, transforms and stripped keys", async () => {
  const schema = z.object({
    url: z.string().transform(async (text) => new URL(text)),
    log: z.object({ level: z.string().default('info') }).prefault({}),
  });
  const config = await builder({ url: 'http://h/', extra: 1 }).build(schema);
  expect([config.get('url').host, config.has('extra')]).toEqual(['h', false]);
  expect(config.explain('log.level')).toMatchObject({ value: 'info', origin: { source: 'schema' } });
  expect(Object.isFrozen(config.get('log'))).toBe(true);
});

test('what a schema makes from a secret is secret', async () => {
  const db = z.object({ host: z.string(), password: z.string() });
  const schema = z
    .object({
      db: db.transform((value) => ({ ...value, auth: btoa(value.password) })),
      web: z.object({ port: z.number().default(1) }),
    })
    .transform((all) => ({
      ...all,
      web: { ...all.web, dsn: `x${all.db.password}` },
      moved: { deep: [all.db.password] },
    }));
  const config = await builder({ db: { host: 'h', password: 'canary72' }, web: {} }).build(schema);
  expect(config.toJSON()).toEqual({
    db: { host: 'h', password: '[secret]', auth: '[secret]' },
    web: { port: 1, dsn: '[secret]' },
    moved: { deep: ['[secret]'] },
  });
});

test('a schema may return an instance of a class', async () => {
  class Settings {
    constructor(readonly db) {}
  }
  const config = await builder({ db: { password: 'canary72' } }).build(z.any().transform(({ db }) => new Settings(db)));
  expect([config.toObject() instanceof Settings, config.get('db.password')]).toEqual([true, 'canary72']);
  expect(printed(config)).not.toContain('canary72');
});

test('a schema that throws does not give away the secret that it choked on', async () => {
  const schema = z.object({
    token: z.string().transform((text) => {
      throw new Error(text);
    }),
  });
  const error = await failure(builder({ token: 'canary72' }).build(schema));
  expect([error.issues[0].code, printed(error).includes('canary72')]).toEqual(['SCHEMA_FAILED', false]);
});

test('offline, the schema checks all but the values that were left out', async () => {
  const schema = z.object({ db: z.object({ url: z.url() }), port: z.number() });
  const build = (port) =>
    builder({ db: '${vault:db}', port })
      .addProvider(vault({}, { remote: true }))
      .build(schema, { offline: true });
  expect((await build('1')).toObject()).toEqual({ port: 1 });
  expect(codes(await failure(build('x')))).toEqual([['INVALID', 'port']]);
});

test("a layer's schemas check and convert the final values, present or not", async () => {
  const schemas = [
    { path: ['port'], schema: z.number() },
    { path: ['a', 'b'], schema: z.string().default('made') },
    { path: ['c', 'd'], schema: z.string().optional() },
    { path: ['token'], schema: z.string({ error: 'Set TOKEN' }) },
  ];
  const declared = layer({ port: 1 }, { schemas });
  const config = await builder([declared, { port: '2', token: 3 }]).build(z.looseObject({ port: z.literal(2) }));
  expect(config.toJSON()).toStrictEqual({ port: 2, token: '[secret]', a: { b: 'made' } });
  const error = await failure(builder([declared, { port: 'x' }]).build());
  expect(codes(error)).toEqual([
    ['INVALID', 'port'],
    ['MISSING', 'token'],
  ]);
  expect(error.message).toContain('Set TOKEN');
});

test("offline, a strict object's unknown key is an error beside a value that was left out", async () => {
  const made = builder({ db: { host: '${vault:h}', prot: 1 } }).addProvider(vault({}, { remote: true }));
  const schema = z.object({ db: z.strictObject({ host: z.string() }) });
  expect(codes(await failure(made.build(schema, { offline: true })))).toEqual([['INVALID', 'db']]);
});
