import { ConfigError } from '@layerconf/core';
import { planSeal, sealText, setValue, unsealText, type Format } from '@layerconf/seal';
import fc from 'fast-check';
import { documents, frameOf, textOf, unmarked } from './documents';
import { cipher, enc, load } from './helpers';

jest.setTimeout(60_000);

const SETTINGS = { seed: 20, numRuns: 200 };
const VALUE = /(?:[|>]-\r?\n +)?(['"`]?)ENC\[[\da-f]*\]\1/g;

describe.each<Format>(['dotenv', 'json', 'yaml'])('%s', (format) => {
  const options = { format, cipher };

  test('sealing leaves nothing of a value, keeps every other byte, and changes no meaning; nor does unsealing', () =>
    fc.assert(
      fc.asyncProperty(documents(format), async (marked) => {
        const text = unmarked(marked);
        const { text: sealed } = await sealText(text, options);
        expect(sealed).not.toContain('zq');
        expect(sealed.replace(VALUE, '§')).toBe(frameOf(marked).join('§'));

        const values = await load(text, format);
        expect(await load(sealed, format)).toEqual(values);
        const { text: opened } = await unsealText(sealed, options);
        expect(opened).not.toContain('ENC[');
        expect(await load(opened, format)).toEqual(values);
      }),
      SETTINGS,
    ));

  test('sealing some paths and then the rest is the same as sealing all', () =>
    fc.assert(
      fc.asyncProperty(documents(format), fc.nat(), async (marked, pick) => {
        const text = unmarked(marked);
        const { changed } = planSeal(text, options);
        fc.pre(changed.length > 0);
        const { path } = changed[pick % changed.length]!;
        const { text: rest } = await sealText(text, { ...options, exclude: [path] });
        expect(rest).toContain('zq');
        expect((await sealText(rest, options)).text).toBe((await sealText(text, options)).text);
      }),
      { ...SETTINGS, numRuns: 100 },
    ));

  test('any decrypted text is written exactly, or in a .env file refused', () => {
    const shapes = {
      dotenv: ['K=§', "K='§' # it's", 'K="§"\r\nL=1'],
      json: ['{"K": "§"}'],
      yaml: ['K: §', "K: '§' # c", '{K: "§"}', 'K: |- # c\r\n  §\r\n\r\nL: 1', 'K: >-\n    §\n  # c'],
    }[format];
    const texts = fc.oneof(textOf(), fc.string({ unit: 'binary' }), fc.string({ unit: 'binary-ascii' }));
    return fc.assert(
      fc.asyncProperty(fc.constantFrom(...shapes), texts, async (shape, value) => {
        const result = await unsealText(shape.replace('§', enc(value)), options).catch((error: ConfigError) => error);
        if (!(result instanceof ConfigError)) return expect((await load(result.text, format)).K).toBe(value);
        expect([format, result.issues[0]!.code]).toEqual(['dotenv', 'UNWRITABLE_VALUE']);
        expect(value).toMatch(/['\r\0]/);
      }),
      { ...SETTINGS, numRuns: 600 },
    );
  });

  test('setting a new key adds that value and nothing else', () =>
    fc.assert(
      fc.asyncProperty(documents(format), textOf(), fc.constantFrom('a', 'b'), async (marked, value, key) => {
        const text = unmarked(marked);
        const values = await load(text, format);
        const inner = values[key];
        const isNested = inner?.constructor === Object && !new RegExp(`^${key}: \\*`, 'm').test(text);
        const { text: changed } = await setValue(text, isNested ? `${key}.NEW` : 'NEW', value, options);
        const added = isNested ? { [key]: { ...inner, NEW: value } } : { NEW: value };
        expect(await load(changed, format)).toEqual({ ...values, ...added });
      }),
      SETTINGS,
    ));
});
