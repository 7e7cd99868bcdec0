import type { KeyPath } from '../contracts';
import { FACT, LABEL, POINTER, PUBLIC, SETTING, STRONG, WEAK } from './words';

const WORD = /[A-Z]+s?(?![a-z])|[A-Z]?[a-z]+/g;
const KEY_FILE = /^[\w~.:/\\-]*(?:\.(?:json|pem)|[/\\][\w.-]*\.(?:key|p8|p12|pfx|jks|txt))$|^\/run\/secrets\//;
const PLACE = /^(?:[a-z][\w+.-]*:\/\/|\.{0,2}\/[a-z_-]*(?:[/.]|$)|~\/|[\w.+-]+@[\w-]+\.[a-z.]+$)/;
const MEASURE = /^(?:\d{1,9} ?(?:ms|[smhdwy]|(?:second|minute|hour|day)s?)?|yes|no|on|off|none|always|never)$/i;
// Letters and digits in one long word, symbols, or more consonants in a row than a word has.
const RANDOM =
  /(?=[a-z]*\d)(?=\d*[a-z])[a-z\d]{8}|(?:[a-z]\d+[a-z].*){2}|\d{12}|^[a-z]{20,}$|[b-df-hj-np-tv-xz]{7}|\w[!#$%&*+^@]\w/i;
// No more of a value is read, so that a huge one costs nothing.
const SAMPLE = 128;

/** What a name alone never hides, so that a blank password looks blank. */
export function isHarmless(value: unknown): boolean {
  if (typeof value === 'number') return /^-?(?:\d\.?){1,3}$/.test(String(value));
  return value === null || typeof value === 'boolean' || value === '' || value === 'true' || value === 'false';
}

/** Whether a text looks made by a machine, and not like words, a number or a place. */
export function looksRandom(text: string): boolean {
  const sample = text.slice(0, SAMPLE);
  if (sample.length < 8 || PLACE.test(sample)) return false;
  const hasOddCapitals = (letters: string): boolean => letters.match(WORD)!.length * 3 >= letters.length;
  return RANDOM.test(sample) || (sample.match(/[a-z]{8,}/gi) ?? []).some(hasOddCapitals);
}

/** Whether the value at a path is secret by its name, or an ancestor's. An undefined value is one not yet known. */
export function isSecretName(path: KeyPath, value?: unknown): boolean {
  if (isHarmless(value)) return false;
  const words = ` ${(path.join(' ').match(WORD) ?? []).join(' ').toLowerCase()} `;
  const strong = STRONG.exec(words)?.[0];
  if (!(strong || WEAK.test(words)) || LABEL.test(words)) return false;

  const text = typeof value === 'string' || typeof value === 'number' ? String(value).slice(0, SAMPLE) : '';
  if (KEY_FILE.test(text)) return false;
  if (strong && !POINTER.test(words)) {
    const rest = words.slice(strong.length);
    // Digits alone may be a password, as under DB_PASSWORD_PROD.
    const isSetting = SETTING.test(strong) || (rest !== ' ' && !/^\d+$/.test(text) && !/s$/.test(strong));
    if (!FACT.test(rest) && !(isSetting && (MEASURE.test(text) || PLACE.test(text)))) return true;
  }
  return !PUBLIC.test(words) && (ArrayBuffer.isView(value) || looksRandom(text));
}
