import { isSecretName } from './names';

const URL_PASSWORD = /:\/\/[^\s/:]{0,256}:(?!\d+[/?#])[^\s@]{1,1024}@|:\/\/\S{1,1024}[?&;](?:password|pwd)=[^\s&;]/i;
const PRIVATE_KEY = /-----BEGIN [A-Z ]{0,32}PRIVATE KEY/;
const INNER_NAME = /(?<![\w-])([\w-]{1,64})(?:"\s{0,8}:|=[^\s&;=])/g;

/** Whether a value has the form of a secret, under any name. Only 'likely' can be undone by `!pattern`. */
export function secretForm(value: unknown): 'certain' | 'likely' | undefined {
  if (value instanceof URL) return secretForm(value.href);
  if (typeof value === 'object' && value !== null && !ArrayBuffer.isView(value)) {
    const keys = [...(value instanceof Map ? value.keys() : Object.keys(value))];
    return keys.some((key) => isSecretName([String(key)])) ? 'likely' : undefined;
  }
  if (typeof value !== 'string') return undefined;
  if (URL_PASSWORD.test(value) || PRIVATE_KEY.test(value)) return 'certain';
  for (const [, name] of value.matchAll(INNER_NAME)) if (isSecretName(['inner', name!])) return 'likely';
  return undefined;
}
