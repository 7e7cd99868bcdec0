import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { parse } from 'dotenv';
import fc from 'fast-check';
import { load } from 'js-yaml';
import { toEnvExample } from '../src/formats/env-example';
import { lines, project, quiet, track } from './project';
import { encrypted, MANIFEST, moduleOf, YAML } from './static-project';

/** The interface's members on one line. */
async function members(files, args = '') {
  const text = await quiet(project(files).cli(`types ${args}`.trim()));
  return text
    .replace(/^[^]*?Config \{|readonly (?=[\w[])|\}\n$/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

describe('the interface', () => {
  test('needs no variable, key, secret file or cloud', async () => {
    const files = {
      'base.yaml': 'db: { host: a, pool: 1, idle: 1, zone: 1 }',
      'more.yaml': 'db: { pool: "${env:POOL}", idle: "${env:IDLE?}", zone: "${env:ZONE|string}" }\nn: ${env:J|.n}',
      'c.yaml': YAML,
      '.env': (await encrypted({ COUNT: '5', J: '{"n":1}' })).text,
    };
    expect(await members(files, '-f base.yaml -f c.yaml -f more.yaml -f .env')).toBe(
      'db: { host: string; pool: number; idle: number; zone: string; user: string; password: string; url: string; }; ' +
        'port: number; level: string; dsn?: string; cert: string; n: string; COUNT: string; J: string;',
    );
  });

  test.each([
    [
      'zod',
      "z.object({ level: z.enum(['a', 'b']).default('a'), dsn: z.url().optional(), PORT: z.int(), n: z.string().transform(Number) })",
    ],
    [
      'zod3',
      "z.object({ level: z.enum(['a', 'b']).default('a'), dsn: z.string().optional(), PORT: z.number(), n: z.string().transform(Number) })",
    ],
    [
      'valibot',
      "z.object({ level: z.optional(z.picklist(['a', 'b']), 'a'), dsn: z.optional(z.string()), PORT: z.number(), n: z.pipe(z.string(), z.transform(Number)) })",
    ],
    ['arktype', `z({ level: "'a' | 'b' = 'a'", 'dsn?': 'string', PORT: 'number', n: 'string.numeric.parse' })`],
    [
      'joi',
      "z.object({ level: z.valid('a', 'b').default('a'), dsn: z.string(), PORT: z.number().required(), n: z.string().required().custom((n) => +n) })",
    ],
  ])('has what %s gives, with its enums and optional keys', async (library, schema) => {
    const text = await members({
      'config.yaml': 'n: ${env:N}\ndsn: https://a.example',
      ...moduleOf(schema, '', library),
    });
    expect(text.split(/(?<=;) /).sort()).toEqual(['PORT: number;', 'dsn?: string;', 'level: "a" | "b";', 'n: number;']);
  });

  test('has instances, dictionaries, descriptions, and keys that only a prefixed variable sets', async () => {
    const schema = `z.object({
      at: z.coerce.date().describe('ends */ here'), limits: z.record(z.string(), z.number()),
      mail: z.object({ url: z.url().transform((text) => new URL(text)) }),
      TAGS: z.string().transform((text) => text.split(',')).optional(),
    })`;
    expect(await members({ 'config.yaml': 'at: 2020-01-01\nlimits: {}', ...moduleOf(schema, "prefix: 'APP_'") })).toBe(
      '/** ends *\\/ here */ at: Date; limits: Readonly<Record<string, number>>; mail: { url: URL; }; TAGS?: string[];',
    );
  });

  test('says unknown for what a transform gives, where the schema takes no made-up value', async () => {
    const schema = "z.object({ ID: z.string().regex(/^acct_/), N: z.string().transform(Number), L: z.literal('a') })";
    expect(await members(moduleOf(schema))).toBe('ID: string; N: unknown; L: "a";');
  });

  test("has a manifest's types", async () => {
    const text = await members({ 'm.yaml': MANIFEST }, '--manifest m.yaml');
    expect(text.split(/(?<=;) /).sort()).toEqual(['debug: boolean;', 'region?: string;', 'workers: number;']);
  });
});

test.each(['typescript', 'json-schema', 'env'])('--format %s is the same on every machine', async (format) => {
  const dotenv = await encrypted({ POOL: '5' });
  const shared = {
    '.gitignore': 'config/development.yaml',
    'config/default.yaml': `${YAML}pool: \${env:POOL}\n`,
    'config/production.yaml': 'live: true',
    '.env.development': dotenv.text,
  };
  const local = {
    '.env': 'DSN=1\nPORT=mine',
    '.env.local': 'DB_HOST=7',
    '.env.keys': `DOTENV_PRIVATE_KEY=${dotenv.privateKey}`,
    'config/local.yaml': 'mine: ${env:MINE}\nlevel: 1',
    'config/development.yaml': 'ignored: 1',
    'cert.pem': '!',
  };
  const on = (files, env = {}) => {
    const { cli, cwd } = project(files);
    track(cwd, ...Object.keys(shared));
    return quiet(cli(`types --expand --format ${format}`, env));
  };
  const [bare, full] = await Promise.all([
    on(shared),
    on({ ...shared, ...local }, { DSN: 'a', PORT: 'b', NODE_ENV: 'production' }),
  ]);
  expect(full).toBe(bare);
  expect(bare).toMatch(/dsn/);
  expect(bare).not.toMatch(/hunter2|live|encrypted:\w/);
});

test.each([
  [{ 'config.yaml': 'a: ${self:typo}' }, 1, 'no such key'],
  [{ 'config.yaml': 'a: ${env:A:-${self:a}}' }, 1, 'cycle'],
  [{ '.env.local': 'A=1' }, 1, 'add -f .env.local'],
  [{}, 2, 'There is no layerconf.config'],
])('fails for %j', async (files, code, message) => {
  const stderr = expect.stringMatching(new RegExp(message, 'i'));
  expect(await project(files).cli('types')).toMatchObject({ code, stdout: '', stderr });
});

describe('--format json-schema', () => {
  async function validatorOf(files) {
    const text = await quiet(project(files).cli('types --format json-schema'));
    const validate = new Ajv({ strict: true }).compile(JSON.parse(text));
    return { text, refused: (documents) => documents.filter((yaml) => !validate(load(yaml))) };
  }

  test("checks one layer by the schema's shape, and takes a reference for any value", async () => {
    const schema = `z.object({
      port: z.int().default(80).describe('To listen on'), level: z.enum(['a', 'b']), debug: z.stringbool(),
      db: z.object({ hosts: z.array(z.string()), password: z.string().default('hunter2'), pin: z.string().default('hunter3') }),
      limits: z.record(z.string(), z.number()).nullable(),
    })`;
    const { text, refused } = await validatorOf(moduleOf(schema, "secrets: ['db.pin']"));
    const right = [
      '{}',
      'port: 1',
      'level: a',
      'debug: true',
      'db: { hosts: [a] }',
      'limits: { a: 1 }',
      'limits: null',
      '$schema: a',
    ];
    const references = [
      'port: ${env:P:-1}',
      'level: $<env:L>',
      'db: ${gcp:db}',
      'db: { hosts: "${env:H}" }',
      'port: ENC[a]',
      'limits: { a: "encrypted:a" }',
    ];
    const wrong = [
      'port: eighty',
      'port: 1.5',
      'port: ${P}',
      'level: c',
      'prot: 1',
      'db: { host: a }',
      'db: { hosts: [[]] }',
      'limits: { a: b }',
    ];
    expect(refused([...right, ...references, ...wrong])).toEqual(wrong);
    expect(JSON.parse(text).properties.port).toMatchObject({ description: 'To listen on', default: 80 });
    expect(text).not.toContain('hunter');
  });

  test('takes the keys that are there only to be repeated', async () => {
    const yaml = lines('base: &base { n: 1 }', 'host: a', 'db: { <<: *base, host: "${self:host}" }');
    const schema = 'z.object({ db: z.object({ n: z.number(), host: z.string() }) })';
    const { refused } = await validatorOf({ 'config.yaml': yaml, ...moduleOf(schema) });
    expect(refused(['base: { n: 1 }\nhost: a', 'other: 1'])).toEqual(['other: 1']);
  });

  test('with no schema, takes each of the files, and holds none of their values', async () => {
    const files = {
      'config/default.yaml': `${YAML}id: 912345678901234567\nsize: 1\nlist: [{ a: 1 }]\n`,
      'config/development.yaml': 'size: large\nlist: null',
    };
    const { text, refused } = await validatorOf(files);
    const wrong = ['level: [a]', 'db: 1', 'list: [{ a: b }]'];
    expect(refused([...Object.values(files), 'port: 80', 'other: 1', ...wrong])).toEqual(wrong);
    expect(text).not.toMatch(/hunter2|large/);
  });
});

describe('--format env', () => {
  test('has every variable, with its description and default, and no secret', async () => {
    const schema = `z.looseObject({
      WORKERS: z.int().default(2).describe('How many.\\nAt most one for each core.'), MODE: z.enum(['a', 'b']),
      pin: z.string().default('hunter3').meta({ env: 'PIN', secret: true }),
    })`;
    const { cli } = project({ 'config.yaml': YAML, ...moduleOf(schema) });
    expect((await quiet(cli('types --format env'))).trim().split('\n\n').slice(1)).toEqual([
      '# Required. Used in db.host, db.url.\nDB_HOST=',
      '# Required. One of: a, b.\nMODE=',
      '# Used in port.\nPORT=3000',
      '# Used in dsn.\n# DSN=',
      '# Used in db.password.\nDB_PASSWORD=',
      '# How many.\n# At most one for each core.\n# WORKERS=2',
      '# Used in pin.\n# PIN=',
    ]);
  });

  test.each([
    [
      'references',
      {
        'config.yaml': lines(
          'a: ${env:A:-1}',
          'b: ${env:A:-2}',
          'c: ${env:C?}',
          'd: "${env:D:-it\'s #1}"',
          'e: ${env:J|.e:-5}',
          'f: ${env:NEEDED}',
        ),
      },
      "A= D=it's #1 J= NEEDED=",
      'C',
    ],
    [
      'a schema',
      moduleOf(
        "z.object({ NEEDED: z.string(), PORT: z.number().default(80), LIST: z.array(z.string()).default(['a,b']), URL: z.url().optional(), S: z.string().transform((s) => [s]).default(['a']) })",
      ),
      'NEEDED= PORT=80 LIST=["a,b"]',
      'URL S',
    ],
    [
      'a prefix',
      { 'config.yaml': 'db: { maxIdle: 1, password: hunter2 }', ...moduleOf('undefined', "prefix: 'APP_'") },
      '',
      'APP_DB__MAX_IDLE APP_DB__PASSWORD',
    ],
    ['a map', { 'config/default.yaml': 'a: 1', 'config/custom-environment-variables.yaml': 'a: MAPPED' }, '', 'MAPPED'],
  ])('for %s, a copy of it changes no start', async (_, files, set, commented) => {
    const { cli, cwd } = project(files);
    const start = () => quiet(cli('print --reveal', { NEEDED: 'x' }));
    const [example, before] = await Promise.all([quiet(cli('types --format env')), start()]);
    expect(
      Object.entries(parse(example))
        .map((pair) => pair.join('='))
        .sort()
        .join(' '),
    ).toBe(
      set
        .split(/ (?=\w+=)/)
        .sort()
        .join(' '),
    );
    expect(example.match(/(?<=^# )\w+(?==)/gm).join(' ')).toBe(commented);
    expect(example).not.toContain('hunter2');
    writeFileSync(join(cwd, '.env'), example);
    expect(await start()).toBe(before);
  });

  test('makes an example of a .env file, without its secrets', async () => {
    const dotenv = lines(
      'PORT=80',
      'API_TOKEN=hunter2',
      'DB=pg://a:hunter2@b',
      'INNER=hunter2',
      'DB_PASSWORD=${env:INNER}',
    );
    const { cli } = project({ '.env': dotenv + (await encrypted({ SEALED: 'a' })).text });
    const example = await quiet(cli('types --format env -f .env'));
    expect(parse(example)).toEqual({ PORT: '80', API_TOKEN: '', DB: '', INNER: '', DB_PASSWORD: '', SEALED: '' });
  });

  test('dotenv reads any default back as it is or not at all, and no description sets a variable', () => {
    const pieces = fc.constantFrom(
      'a',
      ' ',
      '#',
      "'",
      '"',
      '`',
      '\\',
      '\\n',
      '\n',
      '\r',
      '\u2028',
      '$A',
      '${env:A}',
      'B=1',
    );
    const text = fc.array(pieces, { maxLength: 5 }).map((all) => all.join(''));
    fc.assert(
      fc.property(fc.array(fc.tuple(text, text), { maxLength: 3 }), (all) => {
        const variables = all.map(([usual, description], index) => {
          const shape = { types: [], optional: true, description };
          return { name: `V${index}`, paths: [[description]], shape, required: false, harmless: true, default: usual };
        });
        expect(Object.fromEntries(variables.map(({ name, default: usual }) => [name, usual]))).toMatchObject(
          parse(toEnvExample(variables)),
        );
      }),
      { seed: 13, numRuns: 2000 },
    );
  });
});
