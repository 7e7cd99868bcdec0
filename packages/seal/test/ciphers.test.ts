import { ConfigError } from '@layerconf/core';
import { resealText, sealObject, sealText, unsealObject, unsealText } from '@layerconf/seal';
import { failure, printed } from '../../dev/test-helpers';
import { brief, cipher, enc } from './helpers';

const format = 'dotenv';

describe('calling the cipher', () => {
  test('32 calls run at a time, and results keep their places', async () => {
    let [running, peak] = [0, 0];
    const encrypt = async (text: string) => {
      peak = Math.max(peak, ++running);
      await new Promise((done) => setTimeout(done, Number(text) % 3));
      running--;
      return enc(text);
    };
    const lines = (write: (text: string) => string) =>
      Array.from({ length: 100 }, (_, n) => `K${n}=${write(String(n))}`).join('\n');
    expect((await sealText(lines(String), { format, cipher: { ...cipher, encrypt } })).text).toBe(lines(enc));
    expect(peak).toBe(32);
  });

  const denying = {
    ...cipher,
    async encrypt(text: string) {
      if (text === 'denied') throw new ConfigError({ code: 'KMS_ACCESS_DENIED', message: 'access denied' });
      if (text === 'hunter2') throw new TypeError(`cannot encrypt ${text}`);
      return text === 'same' ? text : enc(text);
    },
  };
  const TEXT = 'A=denied\nB=b\nC=hunter2\nD=same';
  const FAILED = ['A KMS_ACCESS_DENIED', 'C CIPHER_FAILED', 'D CIPHER_FAILED'];

  test('one error lists every value that failed, and quotes none', async () => {
    const error = await failure(sealText(TEXT, { format, file: '.env', cipher: denying }));
    expect(brief(error.issues)).toEqual(FAILED);
    expect(error.message).toContain('.env:1:3  A  access denied');
    expect(printed(error)).not.toContain('hunter2');
  });

  test('continueOnError changes the rest', async () => {
    const { text, changed, failed } = await sealText(TEXT, { format, cipher: denying, continueOnError: true });
    expect([text, brief(changed), brief(failed)]).toEqual([TEXT.replace('=b', `=${enc('b')}`), ['B'], FAILED]);
  });

  test('a missing cipher is refused', async () => {
    const error = await failure(sealText('A=a', { format } as never));
    expect(brief(error.issues)).toEqual(['INVALID_OPTION']);
  });
});

describe('unsealing and resealing', () => {
  const other = `encrypted:${'A'.repeat(132)}`;
  const TEXT = `A='${enc('$a\r\'#"#`#')}' # c\nB=${enc('b')}\nC=c\nD=${other}`;

  test('unseal takes a selection, and says what it left', async () => {
    const { text, skipped } = await unsealText(TEXT, { format, cipher, exclude: ['A'] });
    expect(text).toBe(TEXT.replace(enc('b'), 'b'));
    expect(brief(skipped)).toEqual(['A EXCLUDED', 'C NOT_SEALED', 'D OTHER_CIPHER']);
  });

  test('reseal keeps the quotes, and carries text that could not stand in clear', async () => {
    const to = {
      isSealed: (text: string) => text.startsWith('new:'),
      encrypt: async (text: string) => `new:${enc(text)}`,
    };
    const { text, changed } = await resealText(TEXT, { format, from: cipher, to });
    expect(text).toBe(TEXT.replaceAll('ENC[', 'new:ENC['));
    expect(brief(changed)).toEqual(['A', 'B']);
  });
});

describe('objects', () => {
  test('a copy is sealed, into arrays and dotted keys', async () => {
    const when = new Date(0);
    const original = Object.freeze({ 'a.b': 'x', list: Object.freeze(['y', 1]), pw: 12n, when, none: undefined });
    const { object, notices } = await sealObject(original, { cipher });
    expect(object).toEqual({ 'a.b': enc('x'), list: [enc('y'), 1], pw: enc('12'), when, none: undefined });
    expect(notices).toEqual([{ code: 'BECOMES_TEXT', path: 'pw', message: expect.any(String) }]);
    expect((await unsealObject(object, { cipher })).object).toEqual({ ...original, pw: '12' });
  });

  test('references are kept and escapes undone, unless references is false', async () => {
    const original = { a: '${env:A}', b: '$${env:B}' };
    const { object } = await sealObject(original, { cipher });
    expect(object).toEqual({ a: '${env:A}', b: enc('${env:B}') });
    expect((await unsealObject(object, { cipher })).object).toEqual(original);

    const asText = await sealObject(original, { cipher, references: false });
    expect(asText.object).toEqual({ a: enc('${env:A}'), b: enc('$${env:B}') });
    expect((await unsealObject(asText.object, { cipher, references: false })).object).toEqual(original);
  });

  test('a secret that is not text is exposed', async () => {
    const { exposed } = await sealObject({ password: Buffer.from('x'), db: new URL('x://u:p@h') }, { cipher });
    expect(brief(exposed)).toEqual(['password SECRET_IN_CLEAR', 'db SECRET_IN_CLEAR']);
  });

  test('__proto__ is a key like any other', async () => {
    const { object } = await sealObject(JSON.parse('{"__proto__": {"a": "x"}}'), { cipher });
    expect(JSON.stringify(object)).toBe(`{"__proto__":{"a":"${enc('x')}"}}`);
    expect('a' in {}).toBe(false);
  });

  test('a cycle, and what is no plain object, are refused', async () => {
    const cycle: Record<string, unknown> = {};
    cycle.self = cycle;
    expect(brief((await failure(sealObject(cycle, { cipher }))).issues)).toEqual(['self LIMIT']);
    expect(brief((await failure(sealObject(new Map(), { cipher }))).issues)).toEqual(['NOT_AN_OBJECT']);
  });
});
