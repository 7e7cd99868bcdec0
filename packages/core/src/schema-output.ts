import { textOf } from './filters';
import { childOf, childrenOf, mapChildren } from './paths';
import { parseBoolean, parseNumber } from './readings';
import { GUESSED, KNOWN, OPEN, type SecretNames } from './secrets';
import { Setting } from './setting';

/** A test of whether a value holds one of the input's secrets, which a transform can copy to any other place. */
export function secretSpotter(input: Setting): (value: unknown) => boolean {
  let secrets: string[] | undefined;
  return (value) => {
    secrets ??= [...input.leaves()]
      .filter((leaf) => leaf.holdsSecret() && leaf.value !== undefined && leaf.value !== null)
      .map((leaf) => leaf.text ?? textOf(leaf.value));
    if (typeof value === 'object' && value !== null) return secrets.length > 0;
    const text = textOf(value);
    return secrets.some((secret) => (secret.length > 3 ? text.includes(secret) : text === secret));
  };
}

/** The settings for what a schema returned: each keeps the origin, text and secrecy of the input at its path. */
export function reconcile(output: unknown, input: Setting, names: SecretNames): Setting {
  const quotesSecret = secretSpotter(input);
  const visit = (value: unknown, before: Setting, parent: Setting | undefined, nearSecret: boolean): Setting => {
    const { entry, overridden, secrecy } = before;
    const setting = Object.assign(new Setting(parent, before.key), { entry, overridden, secrecy });
    const children = childrenOf(value);
    if (children && before.children) {
      if (before.text !== undefined && textOf(value) === textOf(before.data())) setting.text = before.text;
      const holdsSecret = before.holdsSecret();
      setting.children = mapChildren(children, (item, key) => {
        const added = new Setting(setting, key);
        const known = childOf(before.children, key);
        if (!known) added.secrecy = names.judge(added, secrecy);
        return visit(item, known ?? added, setting, holdsSecret);
      });
      return setting;
    }

    const same = !before.children && isReadingOf(value, before);
    const derived = !same && (nearSecret || before.holdsSecret());
    // Whether a default beside a secret was made from it can only be guessed, so `!pattern` may undo that.
    if (derived) setting.secrecy = names.judge(setting, Math.max(secrecy, before.holdsSecret() ? KNOWN : GUESSED));
    setting.fill(value, names);
    if (same) setting.text = before.text ?? (value === before.value ? undefined : textOf(before.value));
    else {
      for (const leaf of setting.children ? setting.leaves() : [setting]) {
        if (leaf.secrecy === OPEN && !leaf.children && quotesSecret(leaf.value)) {
          leaf.secrecy = names.judge(leaf, GUESSED);
        }
      }
    }
    return setting;
  };
  return visit(output, input, input.parent, false);
}

/** A schema that converts text itself, as joi does, has not changed the value. */
function isReadingOf(value: unknown, before: Setting): boolean {
  if (Object.is(value, before.value)) return true;
  const text = before.text ?? textOf(before.value);
  return before.value !== undefined && [text, parseNumber(text), parseBoolean(text)].includes(value as string);
}
