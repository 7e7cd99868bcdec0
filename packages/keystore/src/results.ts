import { ConfigError, formatIssue } from '@layerconf/core';
import type { Place, Report } from '@layerconf/seal';
import type { Log } from './log';
import { translate, type Task } from './translate';

/** A value that failed under `continueOnError`. `key` and `path` are both its dotted path. */
export interface FailedItem {
  readonly key: string;
  readonly path: string;
  readonly error: Error;
}

/** What was done, by dotted path. */
export interface Outcome {
  encrypted?: string[];
  decrypted?: string[];
  /** The values that were chosen, but left as they are. */
  skipped: string[];
  failed: FailedItem[];
}

/** New pairs, and what was done. */
export interface ValuesResult extends Outcome {
  values: Record<string, string>;
}

/** A changed copy of an object, and what was done. */
export interface ObjectResult extends Outcome {
  object: Record<string, unknown>;
}

/** A new text, and what was done. */
export interface ContentResult extends Outcome {
  content: string;
}

const pathsOf = (places: readonly Place[]): string[] => places.map(({ path }) => path);

/** Logs seal's report, and gives it in secret-keystore's shape. */
export function outcomeOf(report: Report, task: Task, log: Log): Outcome {
  const { changed, skipped, exposed, notices, failed } = report;
  const done = task.action === 'encrypt' ? 'encrypted' : 'decrypted';
  [...exposed, ...failed].forEach(log.onWarning);
  for (const notice of notices) log.write(notice.code === 'BECOMES_TEXT' ? 'warn' : 'info', formatIssue(notice));
  for (const value of skipped) log.write('debug', `Skipped ${formatIssue(value)}`);
  log.write('info', `${changed.length} ${done}, ${skipped.length} skipped, ${failed.length} failed`);
  return {
    [done]: pathsOf(changed),
    skipped: pathsOf(skipped),
    failed: failed.map((issue) => {
      const { path = '' } = issue;
      return { key: path, path, error: translate(new ConfigError(issue), task) };
    }),
  };
}
