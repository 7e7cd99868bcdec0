import type { Build } from '../build';
import { formatOrigin } from '../errors';
import type { Variables } from '../layers';
import { textOf, type Entry, type Setting } from '../tree';

/** Warns of what is legal, but would lose a setting without a word. */
export function warnOfSlips(root: Setting, build: Build, variables: Variables): void {
  const visit = (setting: Setting): void => {
    const { key, value, entry, children } = setting;
    const warn = (code: string, message?: string): void => void (message && build.warn(setting.issue(code, message)));
    if (entry && !entry.layer.variables) {
      warnOfBlank(setting, build);
      if (String(key).includes('.')) warn('DOTTED_KEY', dottedKey(setting));
      if (typeof value === 'string') warn('NOT_A_REFERENCE', foreignReference(entry, variables));
      const slip = entry.layer.prefix !== undefined && setting.isSet() ? entry.details()?.slip : undefined;
      const meant = slip && root.find(slip.path);
      if (slip && !(meant && textOf(meant) === textOf(setting))) warn('UNKNOWN_KEY', slip.message);
    }
    children?.forEach(visit);
  };
  visit(root);
}

/** The null may have won, or may stand between the defaults and a later object. */
function warnOfBlank({ entry, value, children, lost = [] }: Setting, build: Build): void {
  const [blank, wiped] = value === null ? [entry, lost.at(-1)] : children ? [lost.at(-1), lost.at(-2)] : [];
  if (blank?.value !== null || !wiped?.children?.length || entry!.isList || !blank.details()?.blank) return;
  const problem = `Nothing is written here, which is null, and wipes the values of ${formatOrigin(wiped.origin())}`;
  build.warn(blank.issue('BLANK_KEY', `${problem}. Remove this key to keep them, or write null if you mean it`));
}

function dottedKey(setting: Setting): string | undefined {
  const nested = setting.parent!.find(setting.key as string);
  if (!nested?.entry || nested === setting) return undefined;
  const other = formatOrigin(nested.entry.origin());
  return `This is one key with a dot in it, which does not override the nested one of ${other}. Nest it too`;
}

function foreignReference({ mode, value, via }: Entry, variables: Variables): string | undefined {
  if (!(value as string).includes('${')) return undefined;
  // What was written around any references, and not what those gave.
  const written = mode === 'scan' ? [value] : via?.depth ? via.inputs?.map((one) => !one.depth && one.value) : [];
  const names = Array.from(String(written).matchAll(/(?<!\$)\$\{(\w+)[}:?-]/g), (match) => match[1]!);
  const name = names.find((one) => variables.definitions(one).length > 0);
  return name && `\${${name}} is kept as text. To read that variable, write \${env:${name}}`;
}
