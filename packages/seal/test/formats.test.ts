import { sealText, unsealText, type Format } from '@layerconf/seal';
import { failure, printed } from '../../dev/test-helpers';
import { brief, cipher, enc, load } from './helpers';

const seal = (text: string, format: Format, options = {}) => sealText(text, { format, cipher, ...options });
const unseal = (text: string, format: Format, options = {}) => unsealText(text, { format, cipher, ...options });

/** Each row is a text, its sealed form, and what unsealing gives where that is not the text again. */
function roundTrips(format: Format, rows: string[][]) {
  test.each(rows.map(([text, sealed, back = text]) => [text!, sealed!, back!]))('%j', async (text, sealed, back) => {
    expect((await seal(text, format)).text).toBe(sealed);
    expect((await seal(sealed, format)).text).toBe(sealed);
    expect((await unseal(sealed, format)).text).toBe(back);
    expect(await load(back, format)).toEqual(await load(sealed, format));
  });
}

const [A, B] = [enc('a'), enc('b')];

describe('dotenv', () => {
  roundTrips('dotenv', [
    ['', ''],
    ['\ufeff# c\r\nexport K = a # c\r\n\r\nL: b', `\ufeff# c\r\nexport K = ${A} # c\r\n\r\nL: ${B}`],
    ['K=\'a\'\nK="b"#c\nK=`a`', `K='${A}'\nK="${B}"#c\nK=\`${A}\``],
    ["K='a\r\nL=b'\r\n", `K='${enc('a\nL=b')}'\r\n`],
    ['K="a\\nb"', `K="${enc('a\nb')}"`],
    ['K="a\nb"', `K="${enc('a\nb')}"`, 'K="a\\nb"'],
    ['K={"a": "b"}', `K=${enc('{"a": "b"}')}`],
    ["K='${env:X} pa$$word'", `K='${enc('${env:X} pa$$word')}'`],
    ['K=$${env:X}', `K=${enc('${env:X}')}`],
    ['K=\nL="" # c\nM=" "', `K=\nL="" # c\nM="${enc(' ')}"`],
  ]);

  test.each([
    ['K=hunter2#hunter2'],
    ['K=#hunter2'],
    ['K=${env:A}#hunter2'],
    ['K="hunter2\nhunter2!\n'],
    ["K='it's #hunter2'"],
    ['K=-----BEGIN KEY-----\nhunter2\n-----END KEY-----'],
  ])('refuses %j, of which a part would stay in clear', async (text) => {
    const encrypt = jest.fn(cipher.encrypt);
    const error = await failure(seal(`A=a\n${text}`, 'dotenv', { cipher: { ...cipher, encrypt } }));
    expect(error.issues).toMatchObject([{ code: 'AMBIGUOUS_VALUE', path: 'K', origin: { line: 2 } }]);
    expect(printed(error)).not.toContain('hunter2');
    expect(encrypt).not.toHaveBeenCalled();
    expect((await seal(`A=a\n${text}`, 'dotenv', { exclude: ['K'] })).text).toBe(`A=${A}\n${text}`);
  });

  test('tells of what other readers take differently, and of a line that may belong to a value', async () => {
    const { notices } = await seal('A=$HOME\nB=\'$HOME\'\nC="a\\tb"\nD=one\ntwo\nE=5$', 'dotenv');
    expect(brief(notices)).toEqual(['A MAY_EXPAND', 'C ESCAPE_KEPT', 'D IGNORED_LINE']);
  });

  test.each([
    ['', 'a #b', '"a #b"'],
    ['', ' a', '" a"'],
    ['', '$<env:X>', "'$<env:X>'"],
    ['', '"a"', '\'"a"\''],
    ['"', 'a" #b', "'a\" #b'"],
    ['"', 'C:\\new\\table', "'C:\\new\\table'"],
    ['"', '$HOME\\table', '`$HOME\\table`'],
    ["'", 'a\r\nb', '"a\\r\\nb"'],
    ["'", "a' #b", '"a\' #b"'],
    ["'", "it's $HOME", "'it's $HOME'"],
  ])('a ciphertext in quotes of %j that holds %j is unsealed as %s', async (quote, value, written) => {
    expect((await unseal(`K=${quote}${enc(value)}${quote} # c`, 'dotenv')).text).toBe(`K=${written} # c`);
    expect(await load(`K=${written} # c`, 'dotenv')).toEqual({ K: value });
  });

  test.each([['\'#"#`# hunter2'], ['hunter2\r\\n'], ['hunter2\0'], ["hunter2' #$(echo ran)"], [enc('hunter2')]])(
    'unsealing %j is an error, not another value',
    async (value) => {
      const error = await failure(unseal(`K='${enc(value)}'`, 'dotenv'));
      expect(brief(error.issues)).toEqual(['K UNWRITABLE_VALUE']);
      expect(printed(error)).not.toContain('hunter2');
    },
  );

  test('refuses a change that would close a quote of another line', async () => {
    const error = await failure(unseal(`A="a\nK=${enc('b"')}`, 'dotenv'));
    expect(brief(error.issues)).toEqual(['A UNSAFE_CHANGE']);
  });
});

describe('JSON', () => {
  roundTrips('json', [
    ['// nothing', '// nothing'],
    [
      '\ufeff{\r\n\t"k" :"a", // "b"\r\n\t/* c */ "l": [["b"], 1.10, null,],\r\n}',
      `\ufeff{\r\n\t"k" :"${A}", // "b"\r\n\t/* c */ "l": [["${B}"], 1.10, null,],\r\n}`,
    ],
    ['{"k": {"x": "a"}, "k": "b"}', `{"k": {"x": "${A}"}, "k": "${B}"}`],
    ['{"k": "\\u0061"}', `{"k": "${A}"}`, '{"k": "a"}'],
    ['{"k": "$${env:X}\\n"}', `{"k": "${enc('${env:X}\n')}"}`],
    ['{"pw": 1.10}', `{"pw": "${enc('1.10')}"}`, '{"pw": "1.10"}'],
    ['{"pw": 912345678901234567}', `{"pw": "${enc('912345678901234567')}"}`, '{"pw": "912345678901234567"}'],
  ]);

  test.each([
    ['{"k": hunter2}', 'INVALID_JSON'],
    ['["hunter2"]', 'NOT_AN_OBJECT'],
    ['{"k": "hunter2\\ud800"}', 'INVALID_TEXT'],
  ])('refuses %s', async (text, code) => {
    const error = await failure(seal(text, 'json', { file: 'a.json' }));
    expect(error.issues).toMatchObject([{ code, origin: { file: 'a.json', line: 1 } }]);
    expect(printed(error)).not.toContain('hunter2');
  });
});

describe('YAML', () => {
  roundTrips('yaml', [
    ["\ufeff---\r\nk:   a # c\r\nl:\r\n- 'b'\r\n...\r\n", `\ufeff---\r\nk:   ${A} # c\r\nl:\r\n- '${B}'\r\n...\r\n`],
    ["k: [a, {l: 'b'}]", `k: ["${A}", {l: '${B}'}]`, 'k: ["a", {l: \'b\'}]'],
    ['k: | # c\r\n  a\r\n\r\n   # b\r\n\r\nl: 1', `k: |- # c\r\n  ${enc('a\n\n # b\n')}\r\n\r\nl: 1`],
    ['k:\n  - >-\n    a\n    b\n', `k:\n  - >-\n    ${enc('a b')}\n`, 'k:\n  - >-\n    a b\n'],
    ['k: |+ # c\n  a\n\nl: 1', `k: |- # c\n  ${enc('a\n\n')}\n\nl: 1`, 'k: "a\\n\\n" # c\n\nl: 1'],
    ['k: |1\n  a\n b', `k: |-\n  ${enc(' a\nb\n')}`, 'k: " a\\nb\\n"'],
    ['k: a\n  b\nl: "a\n\n  b"', `k: ${enc('a b')}\nl: "${enc('a\nb')}"`, 'k: a b\nl: "a\\nb"'],
    ['k: &x !!str a\nl: *x', `k: &x !!str ${A}\nl: *x`],
    ['pw: !!int &x 0x1F', `pw: !!str &x ${enc('0x1F')}`, 'pw: !!str &x "0x1F"'],
    ['pw: 01890', `pw: ${enc('01890')}`, 'pw: "01890"'],
    ['k:\n  <<: {l: a}\n  l: b', `k:\n  <<: {l: "${A}"}\n  l: ${B}`, 'k:\n  <<: {l: "a"}\n  l: b'],
    ['? k\n: a\nl: $${env:X}', `? k\n: ${A}\nl: ${enc('${env:X}')}`],
  ]);

  test.each(['true', '~', '1e3', '', ' a', 'a: b', 'a #b', '- a', '*a', '!a', '[a', '<<', '\u0085', '\x7f', '\0'])(
    'decrypted %j stays that text',
    async (value) => {
      const { text } = await unseal(`k: ${enc(value)}\nl:\n- ${enc(value)}\nm: |-\n  ${enc(value)}\n`, 'yaml');
      expect(await load(text, 'yaml')).toEqual({ k: value, l: [value], m: value });
    },
  );

  const SHARED =
    'base: &base\n  password: a\n  host: &h b\nprod:\n  <<: *base\n  token: *h\ntest:\n  <<: [*base]\n  password: b\n';

  test('a value that is reached through an alias or a merge key is sealed at its anchor', async () => {
    const { text, notices } = await seal(SHARED, 'yaml', { paths: ['prod.password', 'prod.token'] });
    expect(text).toBe(SHARED.replace('password: a', `password: ${A}`).replace('&h b', `&h ${B}`));
    expect(brief(notices)).toEqual([
      'base.password SHARED_VALUE',
      'base.host SHARED_VALUE',
      'test.password NOT_CHOSEN',
    ]);
    expect(await load(text, 'yaml')).toEqual(await load(SHARED, 'yaml'));
  });

  test('a key that overrides a merged one leaves that alone', async () => {
    expect(brief((await seal(SHARED, 'yaml', { paths: ['test.password'] })).changed)).toEqual(['test.password']);
  });

  test('an exclusion holds for all who share the value, and the secret among them is exposed', async () => {
    const { text, exposed } = await seal(SHARED, 'yaml', { exclude: ['**.host'] });
    expect(text).toContain('&h b');
    expect(brief(exposed)).toEqual(['prod.token SECRET_IN_CLEAR']);
  });

  test('a secret that is an alias of a key is exposed', async () => {
    expect(brief((await seal('&k hunter2: 1\npassword: *k', 'yaml')).exposed)).toEqual(['password SECRET_IN_CLEAR']);
  });

  const bomb = Array.from({ length: 30 }, (_, n) => `k${n + 1}: &k${n + 1} [*k${n}, *k${n}]`).join('\n');
  test.each([
    ['a value that is also a key', 'k: &x a\n*x : b', 'UNSAFE_CHANGE'],
    ['duplicate keys', 'k: a\nk: b', 'INVALID_YAML'],
    ['several documents', 'k: a\n---\nk: b', 'SEVERAL_DOCUMENTS'],
    ['a cycle', 'k: &x [a, *x]', 'LIMIT'],
    ['an alias bomb', `k0: &k0 a\n${bomb}`, 'LIMIT'],
  ])('refuses %s', async (_, text, code) => {
    expect((await failure(seal(text, 'yaml'))).issues).toMatchObject([{ code }]);
  });
});
