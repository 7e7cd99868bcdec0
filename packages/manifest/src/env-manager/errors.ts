import { ConfigError, type ConfigIssue } from '@layerconf/core';
import type { Binding } from '../yaml/checks';
import type { SourceContext } from '../yaml/types';

/** Whether a variable was absent, or not of its type. */
export type ConfigValidationIssueType = 'missing' | 'invalid';

/** One variable that is missing or invalid. */
export interface ConfigValidationIssue extends ConfigIssue {
  readonly variableName: string;
  readonly issueType: ConfigValidationIssueType;
  /** Its `source`, or its name if it has none. */
  readonly sourceKey: string;
  readonly context: SourceContext;
}

/** One value that could not be decrypted. */
export interface DecryptionIssue extends ConfigIssue {
  /** Its name in the dotenv file. */
  readonly key: string;
}

/** Every variable that is missing or invalid. */
export class ConfigValidationError extends ConfigError {
  declare readonly issues: readonly ConfigValidationIssue[];
}

/** Every encrypted value that could not be opened. */
export class DecryptionError extends ConfigError {
  declare readonly issues: readonly DecryptionIssue[];
}

/** Never thrown: `encrypted_dotenv` works beside `origin: gcp`. It is here for code that catches it. */
export class NotImplementedError extends Error {}

// By literal names, which survive a minifier.
for (const [name, { prototype }] of Object.entries({ ConfigValidationError, DecryptionError, NotImplementedError })) {
  Object.defineProperty(prototype, 'name', { value: name, writable: true, configurable: true });
}

const isDecryption = ({ code }: ConfigIssue): boolean => code === 'PRIVATE_KEY_MISSING' || code === 'DECRYPTION_FAILED';
const isValidation = ({ code }: ConfigIssue): boolean => code === 'MISSING' || code === 'INVALID';

/** A build's error as the class that env-manager would throw, if there is one. Its message still lists every problem. */
export function translate(error: unknown, bindings: readonly Binding[]): unknown {
  if (!(error instanceof ConfigError)) return error;
  const byName = new Map(bindings.map((binding) => [binding.name, binding]));
  const keyOf = ({ path = '' }: ConfigIssue): string => byName.get(path)?.variable.source ?? path;
  const saying = (translated: ConfigError): ConfigError => {
    translated.stack = translated.stack?.replace(translated.message, () => error.message);
    return Object.assign(translated, { message: error.message });
  };

  if (error.issues.some(isDecryption)) {
    return saying(
      new DecryptionError(error.issues.filter(isDecryption).map((issue) => ({ ...issue, key: keyOf(issue) }))),
    );
  }
  if (!error.issues.every((issue) => isValidation(issue) && byName.has(issue.path!))) return error;
  const issues = error.issues.map((issue): ConfigValidationIssue => {
    const { name, context } = byName.get(issue.path!)!;
    const issueType = issue.code === 'MISSING' ? 'missing' : 'invalid';
    return { ...issue, variableName: name, issueType, sourceKey: keyOf(issue), context };
  });
  return saying(new ConfigValidationError(issues));
}
