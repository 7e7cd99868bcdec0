import { lstatSync, readlinkSync } from 'node:fs';
import { join, parse, resolve, sep } from 'node:path';

const MAX_LINKS = 40;
const SEPARATOR = sep === '/' ? '/' : /[\\/]/;

/** The way from a path to its file. */
export interface Route {
  /** Each symbolic link on the way, then the file, or else the first name that is not there. */
  readonly stops: readonly string[];
  /** Where the file is, or would be. */
  readonly target: string;
}

/** Follows symbolic links as `realpath` does, but tells which they were, and needs no file at the end. */
export function followLinks(path: string): Route {
  const stops: string[] = [];
  const ahead: string[] = [];
  const enter = (from: string, next: string): string => {
    const { root } = parse(next);
    ahead.unshift(...next.slice(root.length).split(SEPARATOR));
    return root || from;
  };

  let current = enter('', resolve(path));
  while (ahead.length > 0) {
    const next = join(current, ahead.shift()!);
    const link = linkAt(next);
    if (link === undefined || stops.length === MAX_LINKS) {
      return { stops: [...stops, next], target: join(next, ...ahead) };
    }
    if (link) stops.push(next);
    current = link ? enter(current, link) : next;
  }
  return { stops: [...stops, current], target: current };
}

/** A link's text, false for anything else that is there, and undefined for what cannot be reached. */
function linkAt(path: string): string | false | undefined {
  try {
    return lstatSync(path).isSymbolicLink() && readlinkSync(path);
  } catch {
    return undefined;
  }
}
