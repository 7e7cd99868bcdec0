import { ConfigError, type ConfigIssue } from '@layerconf/core';
import type { Place, Report, SkippedValue, SkipReason } from './options';
import type { Remark, Slot } from './target';

const REASONS: Readonly<Record<SkipReason, string>> = {
  EXCLUDED: 'it is excluded',
  EMPTY: 'it is empty',
  NOT_TEXT: 'it is not text',
  ALREADY_SEALED: 'it is already encrypted',
  REFERENCE: 'it holds a reference, which would not be resolved once encrypted',
  PLAIN_SUFFIX: 'its name ends in _PLAIN',
  PUBLIC_KEY: 'it is a public key',
  RESERVED: 'the cipher needs it in clear',
  NOT_SEALED: 'it is not encrypted',
  OTHER_CIPHER: 'it is encrypted in another way',
};

/** A report that is being written. */
export type Draft = { [Key in keyof Report]: Report[Key][number][] };

export const newReport = (): Draft => ({ changed: [], skipped: [], notices: [], exposed: [], failed: [] });

export const placeOf = ({ path, origin }: Pick<Slot, 'path' | 'origin'>): Place => ({
  path: path.join('.'),
  ...(origin && { origin }),
});

export const issueAt = (slot: Pick<Slot, 'path' | 'origin'>, { code, message }: Remark): ConfigIssue => ({
  code,
  message,
  ...placeOf(slot),
});

export const skipped = (slot: Slot, code: SkipReason): SkippedValue => ({
  code,
  message: REASONS[code],
  ...placeOf(slot),
});

export function exposed(slot: Slot, reason: SkipReason): ConfigIssue {
  const fixes: Partial<Record<SkipReason, string>> = {
    REFERENCE: 'it stands in a value that holds a reference. Give it a value of its own and refer to that',
    ALREADY_SEALED: 'the text after the # may be the rest of it. Remove that and set the value again',
    RESERVED: 'the cipher needs it. Move it to the real environment',
    NOT_TEXT: 'it is not written as text of its own. Write it as a string',
  };
  const fix = fixes[reason] ?? 'an alias shares it with a value that is left in clear. Give it a value of its own';
  return issueAt(slot, { code: 'SECRET_IN_CLEAR', message: `a secret stays in clear: ${fix}, or exclude it` });
}

/** Nothing is changed while any value fails, unless the caller asked for that. */
export function throwFailures({ failed }: Report, continueOnError = false): void {
  if (failed.length > 0 && !continueOnError) throw new ConfigError(failed);
}
