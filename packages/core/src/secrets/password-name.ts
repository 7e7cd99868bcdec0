import type { KeyPath } from '../contracts';

const PASSWORD =
  /(?:passw(?:or)?d|passphrase|secret|(?:^|_)(?:pass|pwd?)|(?:api|access|secret|private|signing|encryption|master)_?key)(?:_(?:prod|production|staging|dev|test|old|new|base|v))?[_\d]*$/;
const FACT = /(?:^|_)(?:(?:requires?|use|has|is|allow|enable|show|min|max)_(?!pass$)|(?:ttl|length|timeout)_)/;

/** Whether a key is named as a password or a secret key, so that digits which a reference gives to it stay text. */
export function isPasswordName(path: KeyPath): boolean {
  const name = path
    .slice(-2)
    .join('_')
    .replace(/(?<=[a-z])(?=[A-Z])|[-.]/g, '_')
    .toLowerCase();
  return PASSWORD.test(name) && !FACT.test(name);
}
