import type { ConfigIssue, Origin } from './contracts';

const BRAND = Symbol.for('layerconf.error');

/** All the problems that a build found. */
export class ConfigError extends Error {
  declare readonly issues: readonly ConfigIssue[];

  /** `notes` are printed after the issues: facts that may explain them. */
  constructor(issues: ConfigIssue | readonly ConfigIssue[], notes: readonly string[] = []) {
    const all = [issues].flat();
    const lines = [...all.map(withoutRepeat).map(formatIssue), ...notes.map((note) => `(${printable(note)})`)];
    super([`${all.length} problem${all.length === 1 ? '' : 's'}`, ...lines].join('\n  '));
    // Not enumerable, or Node would print each issue a second time.
    Object.defineProperty(this, 'issues', { value: all });
  }

  toJSON(): { name: string; message: string; issues: readonly ConfigIssue[] } {
    return { name: this.name, message: this.message, issues: this.issues };
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== ConfigError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}

/** Problems that already name their place, so that whatever depends on them reports them once. */
export class Failure extends ConfigError {}

Object.defineProperties(ConfigError.prototype, {
  [BRAND]: { value: true },
  name: { value: 'ConfigError', writable: true, configurable: true },
});

/** One outage fails every reference to a service for the same long reason, which is worth reading once. */
function withoutRepeat(issue: ConfigIssue, index: number, all: readonly ConfigIssue[]): ConfigIssue {
  const reasonOf = (message = ''): string => /^\S+: (.{60,})/s.exec(message)?.[1] ?? '';
  const reason = reasonOf(issue.message);
  if (reason === '' || reason !== reasonOf(all[index - 1]?.message)) return issue;
  return { ...issue, message: `${issue.message.slice(0, -reason.length)}as above` };
}

/** An origin as `file:line:column`, or as its source's name where it has no file. */
export function formatOrigin({ source, file, line, column }: Origin): string {
  return [file ?? source, line, column].filter((part) => part !== undefined).join(':');
}

/** An issue as the one line that a `ConfigError` prints for it. */
export function formatIssue({ origin, path, message }: ConfigIssue): string {
  return printable([origin && formatOrigin(origin), path, message].filter(Boolean).join('  '));
}

/** Text with its control characters escaped, so that a terminal or a log takes it as text. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (character) =>
    '\n\r\t'.includes(character)
      ? JSON.stringify(character).slice(1, -1)
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** What an adapter threw, as issues. The error itself is dropped: its properties may hold anything. */
export function issuesOf(error: unknown, code: string): readonly ConfigIssue[] {
  if (error instanceof ConfigError) return error.issues;
  const { name, message } = Object(error) as Partial<Error>;
  // Parsers quote the text that they choke on.
  if (name === 'SyntaxError' || name === 'YAMLException') return [{ code, message: `failed with a ${name}` }];
  return [{ code, message: typeof message === 'string' ? message : 'failed' }];
}
