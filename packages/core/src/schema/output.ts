import { isPlainObject } from '../paths';
import { Budget, parseBoolean, parseNumber, Setting, textOf } from '../tree';

/** The settings for what a schema returned: each keeps the history of the input at its path. */
export function reconcile(output: unknown, input: Setting): Setting {
  const budget = new Budget();
  const visit = (value: unknown, before: Setting, parent: Setting | undefined): Setting => {
    const setting = before.twin(parent);
    const isList = Array.isArray(value);
    if (before.children && (isList || isPlainObject(value))) {
      const items = isList ? [...value.entries()] : Object.entries(value).filter(([, item]) => item !== undefined);
      const children = items.map(([key, item]) => visit(item, before.child(key) ?? new Setting(before, key), setting));
      setting.setChildren(children, isList);
      const jsonOf = (one: Setting): string => textOf(new Setting(undefined, '').fill(one.data(), new Budget()));
      if (before.text !== undefined && jsonOf(setting) === jsonOf(before)) setting.text = before.text;
    } else if (!before.children && isReadingOf(value, before)) {
      setting.value = value;
      setting.text = before.text ?? (value === before.value ? undefined : textOf(before));
    } else {
      setting.made = { before, input };
      setting.fill(value, budget);
    }
    return setting;
  };
  return visit(output, input, input.parent);
}

/** A schema that converts text itself, as joi does, has not changed the value. */
function isReadingOf(value: unknown, before: Setting): boolean {
  if (Object.is(value, before.value)) return true;
  const text = textOf(before);
  return (
    before.value !== undefined &&
    value !== undefined &&
    [text, parseNumber(text), parseBoolean(text)].includes(value as string)
  );
}
