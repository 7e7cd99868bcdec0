import { ConfigError, unescapeReferences, type Cipher, type ConfigIssue } from '@layerconf/core';
import { isCiphertext } from './judge';
import type { Report, ResealOptions, SealOptions } from './options';
import { planOpening, planSealing, type Plan } from './plan';
import { issueAt, placeOf, throwFailures } from './report';
import type { Content, Slot, Target } from './target';

const CONCURRENCY = 32;

export async function seal(target: Target, options: SealOptions): Promise<Report> {
  const { cipher, references = true, continueOnError } = options;
  needs(cipher, 'cipher', 'encrypt');
  return carryOut(target, planSealing(target, options), continueOnError, ({ text, verbatim }) =>
    // Decrypted text is never scanned, so it is sealed as the application would get it.
    encrypt(cipher, references && !verbatim ? unescapeReferences(text) : text),
  );
}

export async function unseal(target: Target, options: SealOptions): Promise<Report> {
  const { cipher, references = true, continueOnError } = options;
  needs(cipher, 'cipher', 'decrypt');
  return carryOut(target, planOpening(target, options, cipher), continueOnError, async (slot) => {
    const text = await decrypt(cipher, slot.text);
    return references ? inClear(text, cipher) : { text, sealed: false };
  });
}

export async function reseal(target: Target, options: ResealOptions): Promise<Report> {
  const { from, to } = options;
  needs(from, 'from', 'decrypt');
  needs(to, 'to', 'encrypt');
  return carryOut(target, planOpening(target, options, from), false, async ({ text }) =>
    encrypt(to, await decrypt(from, text)),
  );
}

export async function encrypt(cipher: ResealOptions['to'], plaintext: string): Promise<Content> {
  const text = await cipher.encrypt(plaintext);
  if (typeof text === 'string' && cipher.isSealed(text)) return { text, sealed: true };
  throw new ConfigError({ code: 'CIPHER_FAILED', message: 'the cipher returned something that its isSealed rejects' });
}

async function decrypt(cipher: ResealOptions['from'], ciphertext: string): Promise<string> {
  const text = await cipher.decrypt(ciphertext);
  if (typeof text === 'string') return text;
  throw new ConfigError({ code: 'CIPHER_FAILED', message: 'the cipher returned something that is not text' });
}

/** Text that the builder is to read back as it is. */
export function inClear(text: string, cipher?: Pick<Cipher, 'isSealed'>): Content {
  if (!isCiphertext(text, cipher)) return { text, sealed: false, escape: true };
  const message = 'in clear, this text would itself be taken for ciphertext. Keep it encrypted';
  throw new ConfigError({ code: 'UNWRITABLE_VALUE', message });
}

export function needs(cipher: unknown, option: string, method: 'encrypt' | 'decrypt'): void {
  const methods = Object(cipher) as Partial<Cipher>;
  if (typeof methods.isSealed === 'function' && typeof methods[method] === 'function') return;
  const message = `the ${option} option needs the methods isSealed and ${method}, as EciesCipher and KmsCipher have`;
  throw new ConfigError({ code: 'INVALID_OPTION', message });
}

/** What was thrown for a value, at its place. Only a `ConfigError` promises to quote no value. */
export function issuesAt(slot: Pick<Slot, 'path' | 'origin'>, error: unknown): ConfigIssue[] {
  if (error instanceof ConfigError) return error.issues.map((issue) => issueAt(slot, issue));
  const { name, code } = Object(error) as { name?: unknown; code?: unknown };
  const kind = [code, name].find((word) => typeof word === 'string' && /^\w{1,64}$/.test(word)) ?? 'an error';
  const message = `the cipher failed with ${String(kind)}. Its message is left out, as it may quote the value`;
  return [issueAt(slot, { code: 'CIPHER_FAILED', message })];
}

async function carryOut(
  target: Target,
  { slots, report }: Plan,
  continueOnError: boolean | undefined,
  convert: (slot: Slot) => Promise<Content>,
): Promise<Report> {
  throwFailures(report, continueOnError);
  const outcomes = await settleAll(slots, convert);
  slots.forEach((slot, index) => {
    const outcome = outcomes[index]!;
    try {
      if (outcome.status === 'rejected') throw outcome.reason;
      report.notices.push(...target.put(slot, outcome.value).map((remark) => issueAt(slot, remark)));
      report.changed.push(placeOf(slot));
    } catch (error) {
      report.failed.push(...issuesAt(slot, error));
    }
  });
  throwFailures(report, continueOnError);
  return report;
}

async function settleAll<T, R>(items: readonly T[], work: (item: T) => Promise<R>): Promise<PromiseSettledResult<R>[]> {
  const outcomes = new Array<PromiseSettledResult<R>>(items.length);
  const queue = items.entries();
  const worker = async (): Promise<void> => {
    for (const [index, item] of queue) [outcomes[index]] = await Promise.allSettled([work(item)]);
  };
  await Promise.all(Array.from({ length: CONCURRENCY }, worker));
  return outcomes;
}
