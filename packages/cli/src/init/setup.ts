import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseJson } from '@layerconf/core';
import { readTextFile } from '@layerconf/file';
import { UserError } from '../support/failure';

/** The schema libraries, by preference, each with its first major and minor version that is a Standard Schema. */
const LIBRARIES = { zod: [3, 24], valibot: [1, 0], arktype: [2, 0], joi: [18, 0] } as const;

export type Library = keyof typeof LIBRARIES;

/** How a project is written. */
export interface Setup {
  /** Where its config module belongs. */
  readonly file: string;
  readonly isTypeScript: boolean;
  readonly isEsm: boolean;
  readonly library?: Library;
}

interface Manifest {
  readonly type?: string;
  readonly version?: string;
  readonly dependencies?: object;
  readonly devDependencies?: object;
}

export function setupOf(folder: string): Setup {
  const { type, dependencies, devDependencies } = manifestAt(join(folder, 'package.json')) ?? {};
  const [top, sources] = [namesIn(folder), namesIn(join(folder, 'src'))];
  // Tools' own files, such as eslint.config.mjs, say nothing of the application.
  const has = (pattern: RegExp): boolean =>
    [...top, ...sources].some((name) => pattern.test(name) && !/\.(?:config|d)\.|^\./.test(name));
  const isTypeScript = top.includes('tsconfig.json') || has(/\.[cm]?tsx?$/);
  const isMjs = type !== 'module' && has(/\.mjs$/) && !has(/\.c?js$/);
  const isEsm = type === 'module' || isMjs;
  // tsc refuses a file outside rootDir, or else moves all of its output.
  const typed = sources.length > 0 ? 'src/layerconf.config.ts' : 'layerconf.config.ts';
  const file = isTypeScript ? typed : `layerconf.config.${isMjs ? 'mjs' : 'js'}`;

  // What only another package brought along may be gone after the next install.
  const declared = Object.keys({ ...dependencies, ...devDependencies });
  const library = (Object.keys(LIBRARIES) as Library[]).find((name) => {
    if (declared.length > 0 ? !declared.includes(name) : !isInstalled(folder, name)) return false;
    const [major = Infinity, minor = 0] = installed(folder, name)?.version?.split('.').map(Number) ?? [];
    return (major - LIBRARIES[name][0] || minor - LIBRARIES[name][1]) >= 0;
  });
  return { file, isTypeScript, isEsm, library };
}

export const isInstalled = (folder: string, name: string): boolean => installed(folder, name) !== undefined;

/** Not by `require.resolve`, as a package need not export its package.json. */
function installed(folder: string, name: string): Manifest | undefined {
  const manifest = manifestAt(join(folder, 'node_modules', name, 'package.json'));
  return manifest ?? (dirname(folder) === folder ? undefined : installed(dirname(folder), name));
}

function manifestAt(path: string): Manifest | undefined {
  if (!existsSync(path)) return undefined;
  const manifest = parseJson(readTextFile(path)!.text);
  if (typeof manifest === 'object' && manifest !== null) return manifest;
  throw new UserError(`${path} is not valid JSON. Mend it, and run init again`);
}

function namesIn(folder: string): string[] {
  return statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(folder) : [];
}
