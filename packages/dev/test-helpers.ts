import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { inspect } from 'node:util';
import { ConfigError } from '@layerconf/core';

const made: string[] = [];
afterAll(() => made.splice(0).forEach((dir) => rmSync(dir, { recursive: true, force: true })));

/** A new folder that holds these files. It is removed when the test file ends. */
export function folder(files: Record<string, string | Uint8Array> = {}): string {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'layerconf-')));
  made.push(dir);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), content);
  }
  return dir;
}

/** The ConfigError that the work ends in. Any other outcome fails the test. */
export async function failure(work: Promise<unknown> | (() => unknown)): Promise<ConfigError> {
  try {
    await (typeof work === 'function' ? work() : work);
  } catch (error) {
    if (error instanceof ConfigError) return error;
    throw error;
  }
  throw new Error('Expected a ConfigError, but the work succeeded');
}

/** All that a logger could make of a value. */
export function printed(value: unknown): string {
  return [inspect(value, { depth: null }), JSON.stringify(value), String(value)].join('\n');
}
