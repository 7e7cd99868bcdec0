import { ConfigError, escapeReferences, type AppConfig, type ConfigIssue } from '@layerconf/core';
import { scanDotenv } from '@layerconf/source-dotenv';
import { issueAt, type Variable } from '../values/variables';

/** Lines that would join a value whose last character, a backslash, hides its closing quote. */
const WORST_NEIGHBOURS = '\nA=\'\n\'\nB="\n"\nC=`\n`\n';

export const isDotenvName = (name: string): boolean => /^[\w.-]+$/.test(name);

/** A dotenv file that gives each variable's text back. */
export function toDotenv(config: AppConfig, variables: readonly Variable[]): string {
  const issues: ConfigIssue[] = [];
  const lines = variables.map(({ name, text, path }) => {
    const written = spell(text);
    const problem =
      (!isDotenvName(name) && 'its name has letters outside ASCII') ||
      (text.includes('\0') && 'its text has a NUL') ||
      (written === undefined && 'its text has a mix of quotes and line ends or # that no quoting keeps');
    if (problem) {
      issues.push(issueAt(config, path, 'INEXPRESSIBLE', `dotenv cannot hold this: ${problem}. Use --format json`));
    }
    return `${name}=${written}\n`;
  });
  if (issues.length > 0) throw new ConfigError(issues);
  return lines.join('');
}

/** The plainest spelling that the reader takes for this text. Single quotes come first, since they expand nothing. */
export function spell(text: string): string | undefined {
  if (/^[\w@%+=:,./-]*$/.test(text) && text !== '') return text;
  const escaped = escapeReferences(text);
  const single = `'${text}'`;
  const quoted = [`"${escaped.replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"`, `"${escaped}"`, `\`${escaped}\``];
  const candidates = text.includes("'") ? [...quoted, single] : [single, ...quoted];
  // A comment with the same quote in it keeps the reader from looking further for the closing one.
  const guarded = candidates.map((candidate) => `${candidate} # ends with ${candidate[0]}.`);
  return [...candidates, escaped, ...guarded].find((candidate) => {
    const [value] = scanDotenv(`X=${candidate}${WORST_NEIGHBOURS}`);
    return value?.text === (value?.style === 'single' ? text : escaped) && value.end <= candidate.length + 2;
  });
}
