import { printable } from '@layerconf/core';
import { ContentError, ValidationError } from './errors';
import type { Logger } from './options';

type Rule = readonly [wanted: string, fits: (value: unknown) => boolean];
interface Shape {
  readonly [option: string]: Rule | Shape;
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);
const isText = (value: unknown): value is string => typeof value === 'string';
// Some loggers are functions with methods.
const hasWarn = (value: unknown): boolean => typeof (value as Logger).warn === 'function';

export const LEVELS = ['debug', 'info', 'warn', 'error', 'silent'];

const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean'];
const TEXT: Rule = ['a string', isText];
const LIST: Rule = ['an array of strings', (value) => Array.isArray(value) && value.every(isText)];
const MS: Rule = ['a number of milliseconds above 0', (value) => Number.isFinite(value) && (value as number) > 0];
const COUNT: Rule = ['a whole number above 0', (value) => Number.isInteger(value) && (value as number) > 0];
const LOG: Shape = {
  logger: ['an object with methods such as warn', (value) => isObject(value) || hasWarn(value)],
  logLevel: [`one of ${LEVELS.join(', ')}`, (value) => LEVELS.includes(value as string)],
};
const ENDPOINT: Shape = { endpoint: TEXT, timeout: MS, userData: TEXT };
const STORE: Shape = {
  ...LOG,
  paths: LIST,
  patterns: LIST,
  exclude: { paths: LIST, patterns: LIST },
  security: { inMemoryEncryption: FLAG, secureWipe: FLAG },
  access: { ttl: MS, autoRefresh: FLAG, accessLimit: COUNT, clearOnAccess: FLAG },
  validation: { noProcessEnvLeak: FLAG, throwOnMissingKey: FLAG },
};

const SHAPES = {
  // One shape for the store and the functions, because callers share one object between them.
  kms: {
    ...STORE,
    aws: { region: TEXT, endpoint: TEXT, credentials: ['an object of strings', isObject] },
    attestation: {
      ...ENDPOINT,
      enabled: FLAG,
      required: FLAG,
      fallbackToStandard: FLAG,
      document: [
        'bytes, base64 or a function',
        (value) => isText(value) || ArrayBuffer.isView(value) || typeof value === 'function',
      ],
      privateKey: TEXT,
    },
    preserve: { comments: FLAG, formatting: FLAG, anchors: FLAG },
    retry: ['an object', isObject],
    direct: FLAG,
    continueOnError: FLAG,
  },
  builder: { ...STORE, schema: ['a Standard Schema', (value) => '~standard' in Object(value)] },
  manager: { ...LOG, ...ENDPOINT, autoInitialize: FLAG },
} satisfies Record<string, Shape>;

export const wrongType = (field: string, wanted: string): ValidationError =>
  new ValidationError(`${field} must be ${wanted}`, 'VALIDATION_INVALID_TYPE', field);

/** A copy of the options, without those that are null. An unknown one is refused: `requird` must not pass for unset. */
export function checkOptions<T extends object>(options: T | undefined, kind: keyof typeof SHAPES): T {
  return checkGroup(options ?? {}, SHAPES[kind], '') as T;
}

function checkGroup(group: unknown, shape: Shape, prefix: string): object {
  if (!isObject(group)) throw wrongType(prefix.slice(0, -1) || 'options', 'an object');
  const given = Object.entries(group).filter(([, value]) => value !== undefined && value !== null);
  const checked = given.map(([name, value]) => {
    const field = prefix + name;
    if (!Object.hasOwn(shape, name)) {
      const message = `${printable(field)} is not an option. The options here are ${Object.keys(shape).join(', ')}`;
      throw new ValidationError(message, 'VALIDATION_INVALID_OPTIONS', field);
    }
    if (!Array.isArray(shape[name])) return [name, checkGroup(value, shape[name] as Shape, `${field}.`)];
    const [wanted, fits] = shape[name] as Rule;
    if (!fits(value)) throw wrongType(field, wanted);
    return [name, value];
  });
  return Object.fromEntries(checked) as object;
}

export function checkKeyId(kmsKeyId: unknown): void {
  if (isText(kmsKeyId) && kmsKeyId !== '') return;
  const message = "kmsKeyId is required. Give the KMS key's id, alias or ARN";
  throw new ValidationError(message, 'VALIDATION_KMS_KEY_REQUIRED', 'kmsKeyId');
}

export function checkContent(content: unknown, format: string): string {
  if (isText(content) && content !== '') return content;
  const message = "The content must be a string that is not empty, as from readFileSync(path, 'utf8')";
  throw new ContentError(message, 'CONTENT_EMPTY', format);
}
