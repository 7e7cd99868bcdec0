import type { Build } from '../build';
import { formatOrigin } from '../errors';
import { find } from '../paths';
import type { Setting } from '../tree';
import type { Scope } from './follow';

/** Warns of what is legal, but would lose a setting without a word. */
export function warnOfSlips(setting: Setting, build: Build, scope: Scope): void {
  const { parent, key, value, entry, lost, children } = setting;
  const warn = (code: string, message: string): void => build.warn(setting.issue(code, message));

  const wiped = value === null ? lost?.at(-1) : undefined;
  if (wiped?.children?.length && entry!.details()?.blank) {
    const fix = 'Remove this key to keep them, or write null if you mean it';
    warn(
      'BLANK_KEY',
      `Nothing is written here, which is null, and wipes the values of ${formatOrigin(wiped.origin())}. ${fix}`,
    );
  }

  const dotted = typeof key === 'string' && key.includes('.') && !entry?.layer.variables;
  const nested = dotted ? find(parent!, key, (node, step) => node.child(step)) : undefined;
  if (nested?.entry && nested !== setting) {
    const other = formatOrigin(nested.entry.origin());
    warn(
      'DOTTED_KEY',
      `This is one key with a dot in it, which does not override the nested one of ${other}. Nest it too`,
    );
  }

  if (typeof value === 'string' && value.includes('${') && !entry!.layer.variables) {
    // What was written around any references, and not what those gave.
    const { mode, via } = entry!;
    const written = mode === 'scan' ? [value] : via?.depth ? via.inputs?.map((one) => !one.depth && one.value) : [];
    const names = Array.from(String(written).matchAll(/(?<!\$)\$\{(\w+)[}:?-]/g), (match) => match[1]!);
    const name = names.find((one) => scope.variables.definitions(one).length > 0);
    if (name) warn('NOT_A_REFERENCE', `\${${name}} is kept as text. To read that variable, write \${env:${name}}`);
  }
  if (children) for (const child of children) warnOfSlips(child, build, scope);
}
