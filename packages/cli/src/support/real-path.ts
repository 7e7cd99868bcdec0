import { readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

const MAX_LINKS = 40;

/** Where a file's content is or would be, even behind a symbolic link to nothing. */
export function realPath(file: string): string {
  let path = resolve(file);
  try {
    for (let links = 0; links < MAX_LINKS; links++) {
      path = join(realpathSync(dirname(path)), basename(path));
      path = resolve(dirname(path), readlinkSync(path));
    }
  } catch {
    // It is no link, or is out of reach, which reading or writing it will report.
  }
  return path;
}
