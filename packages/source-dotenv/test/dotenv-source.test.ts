import { AppConfigBuilder } from '@layerconf/core';
import { AppConfigSourceDotenv, DotenvSource, parseDotenvLayer, scanDotenv } from '@layerconf/source-dotenv';
import { parse } from 'dotenv';
import fc from 'fast-check';
import { failure, folder, printed } from '../../dev/test-helpers';

const variables = {
  scheme: 'env',
  secret: false,
  resolve: (name, context) => context.variable(name),
  resolveSync: (name, context) => context.variableSync(name),
};
const builderFor = (content, env = {}) =>
  new AppConfigBuilder({ cwd: folder({ '.env': content }), env, onWarning: () => {} }).addProvider(variables);
const load = (content, options = {}, env = {}) =>
  builderFor(content, env).addSource(new DotenvSource('.env', options)).build();
const warningsOf = (config) => config.warnings.map(({ code, origin }) => `${code} ${origin.line}`);

describe('values', () => {
  test('dollars, digits and commands are text', async () => {
    const config = await load('PW=tu$lip@9\nHASH=$2b$12$abc\nPIN=0042\nON=true\nCMD=$(echo ran)');
    expect(config.toObject()).toEqual({
      PW: 'tu$lip@9',
      HASH: '$2b$12$abc',
      PIN: '0042',
      ON: 'true',
      CMD: '$(echo ran)',
    });
    expect(config.warnings).toEqual([]);
  });

  test.each(['utf8', 'utf16le'] as const)('%s with a mark and CRLF reads as the clean file', async (encoding) => {
    const content = Buffer.from('\ufeffA=é\r\nexport B="x\r\ny"\r\nA= 2\r\n', encoding);
    const config = await builderFor(content).addSource(new AppConfigSourceDotenv()).build();
    expect(config.toObject()).toEqual({ A: '2', B: 'x\ny' });
    expect(config.explain('A').origin).toEqual({ source: 'dotenv', file: '.env', line: 4, column: 4 });
    expect(config.warnings).toEqual([]);
  });

  test('single quotes keep a reference as text', async () => {
    expect((await load('A=1\nB=\'${env:A}\'\nC="${env:A}"')).toObject()).toEqual({ A: '1', B: '${env:A}', C: '1' });
  });

  test('the real environment wins, unless override is set', async () => {
    const env = { A: 'real', OTHER: 'x' };
    expect((await load('A=file', {}, env)).toObject()).toEqual({ A: 'real' });
    expect((await load('A=file', { override: true }, env)).toObject()).toEqual({ A: 'file' });
  });

  test('variablesOnly adds no keys', async () => {
    const source = new DotenvSource(undefined, { variablesOnly: true });
    const config = await builderFor('A=1').addSource(source).addSource({ a: '${env:A}' }).build();
    expect(config.toObject()).toEqual({ a: '1' });
  });

  test('__proto__ is refused with its line', async () => {
    expect((await failure(load('A=1\n__proto__=x'))).message).toMatch(/\.env:2:11 .*__proto__/);
  });

  test.each([`A=encrypted:B${'Ab+/'.repeat(33)}`, 'DOTENV_PUBLIC_KEY_CI=02ab\nA="encrypted:BA"'])(
    'an encrypted file names the right package (%#)',
    async (text) => {
      for (const work of [load(text), () => parseDotenvLayer(text)]) {
        expect((await failure(work)).message).toContain('@layerconf/source-encrypted-dotenv');
      }
    },
  );

  test('a word after encrypted: is no ciphertext', () => {
    expect(parseDotenvLayer('MODE=encrypted:yes').values).toEqual({ MODE: 'encrypted:yes' });
  });
});

describe('warnings', () => {
  test.each([
    ['A=1\ncanary72\nset B=canary72\nC=1\n$D=2', ['IGNORED_LINE 2', 'IGNORED_LINE 5']],
    ['A=1\nB="canary72\nC="x"', ['UNCLOSED_QUOTE 2']],
    ['A=red#canary72\nB=#canary72', ['CUT_AT_HASH 1', 'CUT_AT_HASH 2']],
    ['A:\nB=canary72', ['VALUE_ON_LATER_LINE 1']],
    ['A=${B}canary72\nB=${HOME:-x}', ['NOT_EXPANDED 1', 'NOT_EXPANDED 2']],
    ['# c\n\nA=red # c\nB="a#b"#c\nC= # c\nD=\nE=${NONE}${toString}\nF=\'${A}\'\nG: # c', []],
  ])('%j gives %j, and is not quoted', async (text, expected) => {
    const config = await load(text, {}, { HOME: '/home' });
    expect(warningsOf(config)).toEqual(expected);
    expect(printed(config.warnings)).not.toContain('canary72');
  });

  test('expand: false says that ${NAME} is meant as text', async () => {
    const config = await load('A=1\nB=${A}', { expand: false });
    expect([config.get('B'), config.warnings]).toEqual(['${A}', []]);
  });

  test('a flood is cut short', async () => {
    const { warnings } = await load('A=a#b\n'.repeat(100));
    expect([warnings.length, warnings[20].message]).toEqual([21, expect.stringContaining('80 more')]);
  });
});

describe('expand: true', () => {
  const expand = (text, env = {}, options = {}) => load(text, { expand: true, ...options }, env);

  test.each([
    ['$A/${A}x', 'a/ax'],
    ['"$A"', 'a'],
    ["'$A'", '$A'],
    ['${NONE:-d} ${EMPTY:-d} ${A:-d}', 'd d a'],
    ['${NONE-d}/${EMPTY-d}/${A-d}', 'd//a'],
    ['${NONE:+d}/${EMPTY:+d}/${A:+d}', '//d'],
    ['${NONE+d}/${EMPTY+d}/${A+d}', '/d/d'],
    ['${NONE:-${EMPTY:-<$A>}}!', '<a>!'],
    ['${NONE:-{"k":1}}', '{"k":1}'],
    ['${none:-x:-y}', 'x:-y'],
    ['\\$A \\${A} \\${env:A} $${env:A}', '$A ${A} ${env:A} ${env:A}'],
    ['$1 $ $(echo ran) ${A ${A:-', '$1 $ $(echo ran) ${A ${A:-'],
    ['$REAL', 'k$&$$A ${env:A}'],
    ['$QUOTED', '$A ${env:A}'],
    ['$A ${env:LATER} $<env:LATER> ${NONE:-${env:LATER}} $REF', 'a z z z z'],
    ['${env:NONE:-$A}', '$A'],
    ['${LATER:-unseen}${toString:-}', 'unseen'],
  ])('%s gives %s', async (written, value) => {
    const text = `A=a\nEMPTY=\nQUOTED='$A \${env:A}'\nREF=\${env:LATER}\nX=${written}\nLATER=z`;
    const config = await expand(text, { REAL: 'k$&$$A ${env:A}' });
    expect([config.get('X'), config.warnings]).toEqual([value, []]);
  });

  test('an unset name is empty, with a warning that does not quote it', async () => {
    const config = await expand('PW=tu$canary72@9');
    expect([config.get('PW'), warningsOf(config)]).toEqual(['tu@9', ['UNSET_VARIABLE 1']]);
    expect(printed(config.warnings)).not.toContain('canary72');
  });

  test('a name expands to the value that it has in the config', async () => {
    const text = 'A=1\nA=${A}2\nB=$A';
    expect((await expand(text)).toObject()).toEqual({ A: '12', B: '12' });
    expect((await expand(text, { A: 'r' })).toObject()).toEqual({ A: 'r', B: 'r' });
    expect((await expand(text, { A: 'r' }, { override: true })).toObject()).toEqual({ A: '12', B: '12' });
  });

  test('a preloaded copy of the file changes nothing', async () => {
    const text = 'A=${A:-1}\nB=$A/b\nC=$B/c';
    expect((await expand(text, parse(text))).toObject()).toEqual({ A: '1', B: '1/b', C: '1/b/c' });
  });

  test('secrecy travels from the environment and from earlier lines', async () => {
    const text =
      "DB_PASS=canary72\nQ_PW='canary72'\nA=$DB_PASS\nB=<$A>\nC=$API_TOKEN\nD=$Q_PW\nE=$URL\nF=${DB_PASS:+set}";
    const config = await expand(text, { API_TOKEN: 'canary72', URL: 'db://u:canary72@h' });
    expect(config.toObject()).toMatchObject({ B: '<canary72>', C: 'canary72', D: 'canary72' });
    expect(printed(config)).not.toContain('canary72');
    expect(config.isSecret('F')).toBe(false);
  });

  const doubling = (seed) => `A=${seed}\n${'A=$A$A\n'.repeat(60)}`;
  test.each([
    ['1,000,000', doubling('x')],
    ['64 MiB', doubling('x'.repeat(1000))],
    ['100 levels', `A=${'${B:-'.repeat(50_000)}${'}'.repeat(50_000)}`],
  ])('the limit of %s holds', async (limit, text) => {
    const { issues } = await failure(expand(text));
    expect(issues).toMatchObject([{ code: 'LIMIT', path: 'A', message: expect.stringContaining(limit) }]);
  });
});

describe('a subclass that decrypts', () => {
  const cipher = { isSealed: (text) => text.startsWith('hex:'), decrypt: async (text) => unhex(text) };
  const unhex = (text) => Buffer.from(text.slice(4), 'hex').toString();
  const hex = (text) => `hex:${Buffer.from(text).toString('hex')}`;
  class HexSource extends DotenvSource {
    async open(values) {
      const kept = values.filter(({ name }) => name !== 'KEY');
      return { cipher, values: kept.map((v) => (cipher.isSealed(v.text) ? { ...v, plaintext: unhex(v.text) } : v)) };
    }
  }
  const text = `KEY=k\nA=a\nB=${hex('$A ${env:A}')}\nC='${hex('$A')}'\nD=<$B$REAL>`;
  const open = (options) =>
    builderFor(text, { REAL: hex('!') })
      .addSource(new HexSource('.env', options))
      .build();

  test('gives exact, secret text', async () => {
    const config = await open({});
    expect(config.toObject()).toEqual({ A: 'a', B: '$A ${env:A}', C: '$A', D: '<$B$REAL>' });
    expect([...'ABCD'].filter((name) => config.isSecret(name))).toEqual(['B', 'C']);
  });

  test('has it expanded outside single quotes, and no ciphertext is copied', async () => {
    const config = await open({ expand: true });
    expect(config.toObject()).toEqual({ A: 'a', B: 'a ${env:A}', C: '$A', D: '<a ${env:A}!>' });
    expect([...'ABCD'].filter((name) => config.isSecret(name))).toEqual(['B', 'C', 'D']);
  });
});

describe('the scanner', () => {
  test('lists every occurrence, with its quotes', () => {
    const text = 'export A="x\r\ny" # c\r\nA: \'q\'\nB=`t`\nC= red#fox\nD=\n';
    expect(scanDotenv(text).map((v) => [v.name, v.style, v.text, text.slice(v.start, v.end), v.cut])).toEqual([
      ['A', 'double', 'x\ny', '"x\r\ny"', false],
      ['A', 'single', 'q', "'q'", false],
      ['B', 'backtick', 't', '`t`', false],
      ['C', 'plain', 'red', 'red', true],
      ['D', 'plain', '', '', false],
    ]);
  });

  const tokens = [...'\n\n\r\t  ""\'\'`#=:\\\\nré.\u2028\u00a0\ufeff', '\r\n', '\nA=', '\nB=', 'C: ', 'export ', 'A'];
  const document = fc.string({ unit: fc.constantFrom(...tokens), maxLength: 24, size: 'max' });

  test('agrees with dotenv.parse on any text', () => {
    const property = fc.property(document, (text) => {
      expect(Object.fromEntries(scanDotenv(text).map((value) => [value.name, value.text]))).toEqual(parse(text));
    });
    fc.assert(property, { seed: 6, numRuns: 10_000 });
  });

  test.each(['A=x\u2028\'y\'\u2029"z" \u2028`w`', 'A="x"\u2028y"z', "A=x\u2028'\u2028'\u2028'y"])(
    'agrees on Unicode line separators (%#)',
    (text) => {
      expect(scanDotenv(text)[0].text).toBe(parse(text).A);
    },
  );

  test('refuses what would take dotenv quadratic time', async () => {
    const error = await failure(() => scanDotenv(`A=x${"\u2028'y".repeat(101)}`));
    expect(error.issues).toMatchObject([{ code: 'LIMIT', path: 'A' }]);
  });

  test('gives spans that hold the whole of each value', () => {
    const property = fc.property(document, (text) => {
      const values = scanDotenv(text);
      const changed = values.reduceRight((all, v) => `${all.slice(0, v.start)}"X"${all.slice(v.end)}`, text);
      expect(parse(changed)).toEqual(Object.fromEntries(values.map(({ name }) => [name, 'X'])));
    });
    fc.assert(property, { seed: 7, numRuns: 3000 });
  });
});

test('a name in braces may start with a digit', async () => {
  const text = '2FA_ISSUER=shop\nLABEL=${2FA_ISSUER}/$2';
  expect((await load(text, { expand: true })).get('LABEL')).toBe('shop/$2');
  expect(warningsOf(await load(text))).toEqual(['NOT_EXPANDED 2']);
});

test("the default of a secret's name is masked, as its value would be", async () => {
  const config = await load('A=u:${DB_PASSWORD:-canary72}\nB=$A\nC=${HOST:-h}', { expand: true });
  expect(config.get('B')).toBe('u:canary72');
  expect(config.toJSON()).toEqual({ A: '[secret]', B: '[secret]', C: 'h' });
});
