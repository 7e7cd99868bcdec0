import type { KeyPath } from '../contracts';
import { FACT, LABEL, POINTER, PUBLIC, SETTING, STRONG, WEAK } from './words';

const WORD = /[A-Z]+s?(?![a-z])|[A-Z]?[a-z]+/g;
/** What is no secret under any name: the file that holds one, a publishable key, a contract's address. */
const OPEN =
  /^(?:[\w~.:/\\-]*[/\\])?(?:[\w.-]+\.(?:json|pem)|[\w-]+\.(?:key|p8|p12|pfx|jks|txt|ya?ml|lic))$|^(?:~|\.\.?|\/(?:etc|var|run|home|opt|mnt))\/[\w./-]+$|^pk_(?:live|test)_|^0x[\da-fA-F]{40}$/;
const PLACE = /^(?:[a-z][\w+.-]*:\/\/|\.{0,2}\/[a-z_-]*(?:[/.]|$)|~\/|[a-z_/-]+\/[\w-]+\.[a-z]+$)/;
const DOMAIN = /(?:^|[<, ])[\w.+-]+@[\w-]+\.[a-z.]+>?$|^[a-z\d.-]+\.(?:com|net|org|io)$/;
const SCHEME = /sha-?\d{3}|[hre]s(?:256|512)|pbkdf2|argon2|[bs]crypt|base64|pkcs\d+|oauth2|auth0|25519|secp\d+/gi;
const MEASURE =
  /^(?:\d{1,3}|\d+ ?(?:ms|[smhdwy]|(?:second|minute|hour|day)s?)|yes|no|on|off|none|bearer|basic|(?:en|dis)abled)$/i;
// Letters and digits in one long word or in turns, a very long word, more consonants in a row than words have, symbols.
const RANDOM =
  /(?=[a-z]*\d)(?=\d*[a-z])[a-z\d]{8}|(?:[a-z]\d+[a-z].*){2}|\d{12}|^[a-z]{20,}$|[b-df-hj-np-tv-xz]{7}|\w[!#$%&*+^@]\w/i;
// No more of a key or a value is read, so that a huge one costs nothing.
const SAMPLE = 128;

const wordsOf = (name: string): string => ` ${(name.match(WORD) ?? []).join(' ').toLowerCase()} `;

/** What a name alone never hides, so that a blank password looks blank. A variable's boolean is text. */
export function isHarmless(value: unknown): boolean {
  if (typeof value === 'number') return /^-?(?:\d\.?){1,3}$/.test(String(value));
  if (typeof value === 'string') return value.length <= 5 && /^(?:true|false|)$/i.test(value);
  return value === null || typeof value === 'boolean';
}

/** Whether a text looks made by a machine, and not like words, a number or a place. */
export function looksRandom(text: string): boolean {
  const sample = text.slice(0, SAMPLE).replace(SCHEME, '-');
  if (sample.length < 8 || PLACE.test(sample) || DOMAIN.test(sample)) return false;
  const hasOddCapitals = (letters: string): boolean => letters.match(WORD)!.length * 3 >= letters.length;
  return RANDOM.test(sample) || (sample.match(/[a-z]{8,}/gi) ?? []).some(hasOddCapitals);
}

/** Whether the value at a path is secret by its name, or an ancestor's. An undefined value is one not yet known. */
export function isSecretName(path: KeyPath, value?: unknown): boolean {
  if (isHarmless(value)) return false;
  const keys = path.map((key) => String(key).slice(-SAMPLE));
  const words = wordsOf(keys.join(' '));
  const strong = STRONG.exec(words)?.[0];
  if (!strong && !WEAK.test(words)) return false;
  // Its name ends in that of an environment, which may be any word.
  if (words.startsWith(' dotenv private key ')) return true;

  const text = typeof value === 'string' || typeof value === 'number' ? String(value).slice(0, SAMPLE) : '';
  if (LABEL.test(words) || OPEN.test(text)) return false;
  const isPointer = POINTER.test(keys.slice(0, keys.findLastIndex((key) => STRONG.test(wordsOf(key))) + 1).join('.'));
  if (strong && !isPointer && !isFact(strong, words.slice(strong.length), text)) return true;
  return !PUBLIC.test(words) && (ArrayBuffer.isView(value) || looksRandom(text));
}

/** Whether a name is about a secret, given its words up to the last strong one, those after that, and its value. */
function isFact(head: string, tail: string, text: string): boolean {
  const isPlain = MEASURE.test(text) || PLACE.test(text) || text.search(SCHEME) >= 0;
  // A long number may be a password, but it is no token.
  if (SETTING.test(head) && (isPlain || (head.endsWith('token') && /^\d+$/.test(text)))) return true;
  // Beneath a plural such as `secrets`, the tail names one of them.
  return FACT.test(tail) || / public key $/.test(tail) || (isPlain && tail !== ' ' && !head.endsWith('s'));
}
