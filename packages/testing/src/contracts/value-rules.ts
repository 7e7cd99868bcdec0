import { differences, reasonOf, show } from './reading';
import type { Values } from './subject';
import type { Rule, Trial } from './trial';

// Each is what some shortcut damages: trimming, guessing a type, String.replace, a shell, a URL, Latin-1.
const TEXTS = {
  empty: '',
  spaces: '  two  spaces\t',
  lines: 'first\nsecond\r\n\nlast\n',
  zeros: '0042',
  decimal: '1.10',
  exponent: '1e3',
  big: '912345678901234567',
  word: 'no',
  nothing: 'null',
  date: '2024-01-02',
  json: '{ "b": 1.0,  "a": [] }',
  quoted: '"it\'s"',
  backslashes: 'C:\\new\\table\\',
  dollars: 'pa$$word $& $HOME $(id)',
  marks: 'a=b #c; d: e, %20+&<f>',
  unicode: '\u00e9 e\u0301 \u65e5\u672c \u{1f511}\u00a0',
  long: '0123456789'.repeat(400),
};

// In a source this would be a reference, which is the builder's to resolve.
const PROVIDER_TEXTS = { ...TEXTS, reference: '${env:HOME}' };

/** Stores each awkward text that the store can hold. */
export async function storeTexts({ kind, fixture, set }: Trial): Promise<Values> {
  const texts = Object.entries(kind === 'source' ? TEXTS : PROVIDER_TEXTS);
  const values = Object.fromEntries(texts.filter(([, text]) => fixture.canHold?.(text) ?? true));
  await set(values);
  return values;
}

export const exactText: Rule = (withTrial) =>
  withTrial(async (trial) => {
    const values = await storeTexts(trial);
    const fix =
      'Give the text as it is stored: decode it as UTF-8, and do not trim, parse or expand it. ' +
      'If the store cannot hold such a text, say so with canHold(text).';
    return differences(await trial.read(...Object.keys(values)).outcome, values).map((problem) => ({ problem, fix }));
  });

export const notFound: Rule = (withTrial) =>
  withTrial(async ({ kind, read }) => {
    const { config, error } = await read('absent').outcome;
    if (kind === 'source') {
      const fix = 'Return layer({}, { missing: true }). If this source must have its store, skip this rule.';
      if (error) return [{ problem: `with nothing stored, the build failed: ${reasonOf(error)}`, fix }];
      const [key] = Object.keys(config!.toObject());
      return key === undefined ? [] : [{ problem: `with nothing stored, it set the key ${show(key)}`, fix }];
    }
    const fix = 'Return undefined for a ref that does not exist, so that :- and ? can cover it.';
    if (error) return [{ problem: `a ref that does not exist failed: ${reasonOf(error)}`, fix }];
    return config!.has('absent')
      ? [{ problem: `a ref that does not exist gave ${show(config!.get('absent'))}`, fix }]
      : [];
  });
