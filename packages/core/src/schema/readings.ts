import { parseBoolean, parseNumber, parseStructure, textOf, type Setting } from '../tree';
import { partAt, partIn, typeOf, type Part } from './shape-parts';

/** The reading of an empty variable that leaves its key unset, so that the default applies. */
export const UNSET = Symbol('unset');

/** What else a value's text can be read as. Null stays null, and an empty string is never 0 or false. */
export function otherReadings(setting: Setting, shape: Part | undefined): unknown[] {
  const { value, text, children, entry, parent } = setting;
  if (children) return text === undefined ? [] : [text];
  if (entry?.via?.reading === 'fixed' || !['string', 'number', 'boolean'].includes(typeof value)) return [];
  const written = textOf(setting);
  const isUntyped = shape && !takesText(shape) && isFromText(setting);
  const bare = isUntyped ? written.trim() : written.replace(/\r$/, '');
  const readings = [written, parseNumber(bare), parseBoolean(bare), parseStructure(bare)];
  if (bare === 'null') readings.push(null);
  if (isUntyped) {
    if (bare !== written) readings.push(bare);
    if (mayUnset(setting, shape)) readings.push(UNSET);
    else if (shape.types.includes('array') && !parent?.isList && /^[^[{]/.test(bare)) {
      readings.push(bare.split(',').flatMap((item) => item.trim() || []));
    }
  }
  return readings.filter((other) => other !== undefined && other !== value);
}

/** Whether it is from a variable or the like. A file with types of its own can write a list, and leave a key out. */
const isFromText = ({ entry }: Setting): boolean =>
  Boolean(entry?.via ?? entry?.layer.variables ?? entry?.layer.file === undefined);

const isBlank = ({ value }: Setting): boolean => typeof value === 'string' && value.trim() === '';

const mayUnset = (setting: Setting, shape: Part | undefined): boolean =>
  isBlank(setting) &&
  isFromText(setting) &&
  !setting.parent?.isList &&
  Boolean(shape?.optional && !shape.preprocessed && !shape.needsValue);

/** Whether the schema has made a number of empty text, as `Number` and `parseInt` do. */
export const isMadeOfNothing = (input: Setting, output: Setting | undefined): boolean =>
  isBlank(input) && ([0, 0n, NaN] as unknown[]).includes(output?.value);

/** The empty variables that the user's code has made numbers of, and whose keys can be left to their defaults. */
export const blanksMadeNumbers = (input: Setting, output: Setting, shape: Part): Setting[] =>
  input
    .leaves()
    .filter(
      (leaf) =>
        isBlank(leaf) && isMadeOfNothing(leaf, output.find(leaf.path())) && mayUnset(leaf, partAt(shape, leaf.path())),
    );

/**
 * The readings to take before the schema runs, where it would not complain of the wrong one: under a fallback, and
 * where it would make 0 of an empty variable.
 */
export function guide(setting: Setting, shape: Part | undefined, take: Take, isCaught = false): void {
  if (!shape || shape.preprocessed) return;
  const caught = isCaught || shape.fallsBack !== undefined;
  const isNumber = /^(?:number|integer)(?:,null)?$/.test((shape.gives ?? shape.types).join());
  const isLost = isBlank(setting) && (isNumber || (caught && (shape.gives ?? !fits(setting.value, shape))));
  if (isLost && otherReadings(setting, shape).includes(UNSET)) take(setting, UNSET);
  else if ((caught || shape.coerces) && !fits(sampleOf(setting), shape)) {
    const reading = otherReadings(setting, shape).find((other) => other !== UNSET && fits(other, shape));
    if (reading !== undefined) take(setting, reading);
  }
  for (const child of setting.children ?? []) guide(child, partIn(shape, child.key), take, caught);
}

type Take = (setting: Setting, reading: unknown) => void;

/** A setting's value, without what is inside it. */
const sampleOf = ({ children, isList, value }: Setting): unknown => (children ? (isList ? [] : {}) : value);

export function fits(value: unknown, { members, enum: values, types }: Part): boolean {
  if (members) return members.some((member) => fits(value, member));
  if (values) return values.includes(value);
  return types.length === 0 || types.some((type) => (type === 'integer' ? 'number' : type) === typeOf(value));
}

/** Whether the schema takes text as text, and not as a choice or to make a number of. */
function takesText({ members, enum: values, types, gives = [] }: Part): boolean {
  if (members) return members.some(takesText);
  return types.includes('string') && !values && (gives.length === 0 || gives.includes('string'));
}
