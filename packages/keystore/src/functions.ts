import type { KmsCipher } from '@layerconf/provider-kms';
import type { SealOptions } from '@layerconf/seal';
import { checkContent, checkKeyId, checkOptions, isObject, wrongType } from './check';
import { exclusions } from './entries';
import { kmsOptions, sharedAttestation } from './kms';
import { Log } from './log';
import type { CryptOptions } from './options';
import { loadKms } from './peers';
import { outcomeOf, type ContentResult, type ObjectResult, type ValuesResult } from './results';
import { translating, type Task } from './translate';

type Action = 'encrypt' | 'decrypt';
type Operation<Input, Result> = (input: Input, kmsKeyId: string, options?: CryptOptions) => Promise<Result>;

/** Runs work with a cipher of its own, so that no data key outlives the call. */
async function withCipher<T>(
  task: Task,
  given: CryptOptions | undefined,
  work: (options: SealOptions & { cipher: KmsCipher }, log: Log) => Promise<T>,
): Promise<T> {
  checkKeyId(task.kmsKeyId);
  const options = checkOptions(given, 'kms');
  const { paths = [], patterns = [], exclude, continueOnError, direct } = options;
  const log = new Log(options);
  // A mistyped path would leave a secret in clear, so only decrypting forgives one.
  const selection = task.action === 'encrypt' ? { paths, patterns } : { patterns: [...paths, ...patterns] };
  return translating(task, () => {
    const cipher = new (loadKms().KmsCipher)({
      ...kmsOptions(task.kmsKeyId!, options.aws),
      attestation: sharedAttestation(options.attestation),
      direct,
      env: process.env,
      onWarning: log.onWarning,
    });
    return work({ ...selection, exclude: exclusions(exclude), continueOnError, cipher, references: false }, log);
  });
}

/** Encrypts one text, as `ENC[...]`. */
export async function encryptKMSValue(plaintext: string, kmsKeyId: string, options?: CryptOptions): Promise<string> {
  if (typeof plaintext !== 'string') throw wrongType('plaintext', 'a string');
  return withCipher({ action: 'encrypt', kmsKeyId }, options, ({ cipher }) => cipher.encrypt(plaintext));
}

/** Decrypts `ENC[...]`, its content alone, or the bytes of that. */
export async function decryptKMSValue(
  ciphertext: string | Uint8Array,
  kmsKeyId: string,
  options?: CryptOptions,
): Promise<string> {
  const text = ArrayBuffer.isView(ciphertext) ? Buffer.from(ciphertext).toString('base64') : ciphertext;
  if (typeof text !== 'string') throw wrongType('ciphertext', 'a string or bytes');
  return withCipher({ action: 'decrypt', kmsKeyId }, options, ({ cipher }) => cipher.decrypt(text));
}

function onObject(action: Action): Operation<object, ObjectResult> {
  return async (object, kmsKeyId, options) => {
    if (!isObject(object)) throw wrongType('values', 'an object');
    const { sealObject, unsealObject } = await import('@layerconf/seal');
    const task = { action, kmsKeyId };
    return withCipher(task, options, async (settings, log) => {
      const result = await (action === 'encrypt' ? sealObject : unsealObject)(object, settings);
      return { object: result.object, ...outcomeOf(result, task, log) };
    });
  };
}

function onValues(action: Action): Operation<Readonly<Record<string, string>>, ValuesResult> {
  return async (values, kmsKeyId, options) => {
    // A copy, so that `process.env` will do.
    const { object, ...outcome } = await onObject(action)(isObject(values) ? { ...values } : values, kmsKeyId, options);
    return { values: object as Record<string, string>, ...outcome };
  };
}

function onContent(action: Action, format: 'env' | 'json' | 'yaml'): Operation<string, ContentResult> {
  return async (content, kmsKeyId, options) => {
    checkContent(content, format);
    const { sealText, unsealText } = await import('@layerconf/seal');
    const task = { action, kmsKeyId, format };
    return withCipher(task, options, async (settings, log) => {
      const rewrite = action === 'encrypt' ? sealText : unsealText;
      const result = await rewrite(content, { ...settings, format: format === 'env' ? 'dotenv' : format });
      return { content: result.text, ...outcomeOf(result, task, log) };
    });
  };
}

/** Encrypts the chosen values in a copy of flat pairs. */
export const encryptKMSValues = onValues('encrypt');
/** Decrypts the chosen values in a copy of flat pairs. */
export const decryptKMSValues = onValues('decrypt');
/** Encrypts the chosen values in a copy of an object. */
export const encryptKMSObject = onObject('encrypt');
/** Decrypts the chosen values in a copy of an object. */
export const decryptKMSObject = onObject('decrypt');
/** Encrypts the chosen values of `.env` text, and keeps every other byte. */
export const encryptKMSEnvContent = onContent('encrypt', 'env');
/** Decrypts the chosen values of `.env` text, and keeps every other byte. */
export const decryptKMSEnvContent = onContent('decrypt', 'env');
/** Encrypts the chosen values of JSON text, and keeps every other byte. */
export const encryptKMSJsonContent = onContent('encrypt', 'json');
/** Decrypts the chosen values of JSON text, and keeps every other byte. */
export const decryptKMSJsonContent = onContent('decrypt', 'json');
/** Encrypts the chosen values of YAML text, and keeps every other byte. */
export const encryptKMSYamlContent = onContent('encrypt', 'yaml');
/** Decrypts the chosen values of YAML text, and keeps every other byte. */
export const decryptKMSYamlContent = onContent('decrypt', 'yaml');
