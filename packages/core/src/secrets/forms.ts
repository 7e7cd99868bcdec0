import { isSecretName, looksRandom } from './names';

type Form = 'certain' | 'likely' | undefined;

// Every repeat in this file is bounded or cannot start twice in the same stretch of text, which keeps the time linear.
const CERTAIN = [
  /-----BEGIN [A-Z\d ]{0,32}PRIVATE KEY|AGE-SECRET-KEY-1\w{16}/,
  /(?<![\w-])(?:[sr]k_(?:live|test)_|whsec_|gh[pousr]_|github_pat_|glpat-|xox[abeprs]-|xapp-|sk-(?:proj|ant)-)[\w-]{6}/,
  /\bjdbc:oracle:\w{1,8}:[^\s/@:]{1,128}\/[^@]/i,
];
const LIKELY = [
  /(?<![\w-])eyJ[\w-]{8,1024}\.eyJ|\$(?:2[aby]\$\d\d|argon2id?|apr1)\$/,
  /(?:^|[:="'] ?)(?:[Bb]earer (?![a-z]+ )[\w.~+/-]{6}|Basic (?![A-Z]?[a-z]+\b)[A-Za-z\d+/]{8})/,
  /(?<![\w-])(?:sk-|hf_|npm_|shp(?:at|ss)_|dop_v1_|hvs\.|SG\.|GOCSPX-|AIza)(?=[\w-]{0,24}[A-Z\d])[\w-]{20}/,
  // An address with no scheme, as Go's database drivers take it.
  /^[\w.-]{1,64}:[^\s/]{1,256}@(?:tcp\(|(?!sha\d)[\w.-]{1,256}:\d)/,
];
/** What follows the `://` of an address that is its own password: a webhook's, a bot's or an API's. */
const HOOK =
  /^(?:hooks\.slack\.com\/\w+\/\w|\S{0,64}?hook\S{0,64}\/(?=[a-z-]{0,20}[A-Z\d])[\w-]{20}|[\w.]+\/bot\d+:\w|[\w.-]+\/v\d\/(?=[a-z_-]{0,31}\d)[\w-]{32}$)/;
/** The ways to write a name and its value inside text. */
const PAIRS = [
  /(?<![\w.-])([\w.-]{1,64})(?:=| {1,8}= {0,8}|= {1,8}(?![\w.-]{1,64}=))(?=\\?["']?([^\s&;="'\\][^\s&;="']{0,127}))/g,
  /["']([\w.-]{1,64})\\?["'](?:,\s{0,32}"value")?\s{0,8}:\s{0,8}(?=\\?["']?([^\s,}"'\\][^\s,}"']{0,127}))/g,
  /(?:^[ \t-]{0,64}|[{,;] ?)(?:name: )?([\w.-]{1,64})(?:\r?\n {1,64}value)?: {1,8}(?=["']?([^\s"']{1,128}))/gm,
  /(?<![\w-])--([\w-]{1,64}) (?=([^\s-]\S{0,127}))/g,
  /<([\w.-]{1,64})>(?=([^\s<]{1,128}))/g,
];

// Unlike instanceof, this holds across realms, and where the class is no global.
const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice('[object '.length, -1);
const isUrl = (value: unknown): value is URL => kindOf(value) === 'URL';

/** Whether a value has the form of a secret, under any name. Only 'likely' can be undone by `!pattern`. */
export function secretForm(value: unknown): Form {
  if (isUrl(value)) return value.password ? 'certain' : formOfText(value.href);
  if (typeof value === 'string') return formOfText(value);
  return holdsSecret(value) ? 'likely' : undefined;
}

function formOfText(text: string): Form {
  if (CERTAIN.some((form) => form.test(text))) return 'certain';
  const addresses = text.split('://');
  if (addresses.some((rest, index) => index > 0 && hasPassword(addresses[index - 1]!, rest))) return 'certain';
  const isLikely = addresses.slice(1).some(hasToken) || LIKELY.some((form) => form.test(text)) || hasSecretPair(text);
  return isLikely ? 'likely' : undefined;
}

const hasToken = (rest: string): boolean =>
  HOOK.test(rest) || looksRandom(/^([\w.~-]{8,1024}):?@/.exec(rest)?.[1] ?? '');

/** Reads an address as people write it, with nothing escaped. `before` and `rest` stand on each side of its `://`. */
function hasPassword(before: string, rest: string): boolean {
  if (/[?&;](?:password|pwd)=[^\s&;]/i.test(rest)) return true;
  const [, user = '', password] = /^([^\s/:[]*):(.+)@/.exec(rest) ?? [];
  if (!password || !/^\d{1,5}[/?#\s,;"']/.test(password)) return Boolean(password);
  // The digits may be a port, and the @ a part of the path or the query.
  const isWebHost =
    /(?:http|ws)s?$/.test(before.slice(-5)) && (/[.@]|^localhost$/.test(user) || password.endsWith('/'));
  return !isWebHost && !/^[^?]*\?[^=]*=/.test(password);
}

function hasSecretPair(text: string): boolean {
  // Long text repeats itself, and a name takes far longer to judge than to find.
  const cleared = new Map<string, string>();
  for (const pair of PAIRS) {
    for (const [, name = '', value = ''] of text.matchAll(pair)) {
      if (value === 'null' || cleared.get(name) === value) continue;
      // The parent makes PWD a password, which alone is the working directory.
      if (isSecretName(['inner', name], value)) return true;
      cleared.set(name, value);
    }
  }
  return false;
}

/** Searches an instance of a class, which is printed whole or not at all. */
function holdsSecret(instance: unknown): boolean {
  const found = new Set([instance]);
  for (const item of found) {
    if (typeof item === 'string' || isUrl(item)) {
      if (secretForm(item)) return true;
    } else if (typeof item === 'object' && item !== null && !ArrayBuffer.isView(item)) {
      const isCollection = /^(?:Map|Set|URLSearchParams|Headers)$/.test(kindOf(item));
      for (const [key, inner] of isCollection ? (item as Map<unknown, unknown>).entries() : Object.entries(item)) {
        if (typeof key === 'string' && isSecretName([key], inner)) return true;
        found.add(inner);
      }
    }
  }
  return false;
}
