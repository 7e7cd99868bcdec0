import { isLiteral, type KeyPath, type Layer, type ValueDetails } from '@layerconf/core';
import { entriesOf } from '../values/snapshot';

/** A value's line and column, the places inside it, and its details. */
type Place = [line?: number, column?: number, inside?: Record<string, Place>, details?: Details];

/** `aliases` is an index into the table's lists, since all the paths of one written value share one list. */
type Details = Omit<ValueDetails, 'aliases'> & { readonly aliases?: number };

/** All that a layer's `locate` and `details` can say, as JSON data. */
export function placesOf({ values, locate, details }: Layer): [root: Place, aliases: (readonly KeyPath[])[]] {
  const lists = new Map<readonly KeyPath[], number>();
  const indexOf = (list: readonly KeyPath[]): number => lists.get(list) ?? lists.set(list, lists.size).size - 1;
  const detailsAt = (path: KeyPath): Details | undefined => {
    const { blank, aliases, replaces } = details?.(path) ?? {};
    if (!blank && !aliases && !replaces?.length) return undefined;
    return { blank, aliases: aliases && indexOf(aliases), replaces };
  };
  const placeOf = (value: unknown, path: KeyPath): Place => {
    const { line, column } = locate?.(path) ?? {};
    const entries = isLiteral(value) ? [] : entriesOf(value);
    const inside = Object.fromEntries(entries.map(([key, item]) => [key, placeOf(item, [...path, key])]));
    const more = detailsAt(path);
    if (more) return [line, column, inside, more];
    return entries.length > 0 ? [line, column, inside] : [line, column];
  };
  return [placeOf(values, []), [...lists.keys()]];
}

/** The code that turns the JSON of `placesOf` back into those two functions. `ts` keeps or drops TypeScript's part. */
export const placesReader = (ts: (code: string) => string): string => `${ts(TYPES)}\
// Where each value was written. It is parsed only when someone asks.
function places(json${ts(': string')}) {
  let table${ts(': Table | undefined')};
  const read = ()${ts(': Table')} => table || (table = JSON.parse(json));
  const find = (path${ts(': Path')}) => path.reduce${ts('<Place | undefined>')}((place, key) => place?.[2]?.[key], read()[0]);
  return {
    locate(path${ts(': Path')}) {
      const place = find(path);
      return place?.[0] ? { line: place[0], column: place[1] } : undefined;
    },
    details(path${ts(': Path')}) {
      const details = find(path)?.[3];
      return details?.aliases === undefined ? details : { ...details, aliases: read()[1][details.aliases] };
    },
  };
}
`;

const TYPES = `\
type Path = readonly (string | number)[];
type Place = [number | null, number | null, Record<string, Place>?, { aliases?: number }?];
type Table = [Place, Path[][]];

`;
