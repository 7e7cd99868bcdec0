import { realpathSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ConfigError, type Provider, type ResolveContext } from '@layerconf/core';
import { readTextFile, watchFile } from '@layerconf/file';

/** Settings for `FileProvider`. */
export interface FileProviderOptions {
  /** The only folder that files may be read from. Relative refs then start there, not at the builder's `cwd`. */
  readonly root?: string | URL;
  /** Keeps the file's final line end. Default: false. */
  readonly raw?: boolean;
  /** As for a file source, or `base64` or `hex` to spell out a binary file. Default: UTF-8 or UTF-16. */
  readonly encoding?: string;
}

/** Resolves `${file:/run/secrets/db}` to the file's text, which is masked. */
export class FileProvider implements Provider {
  readonly scheme = 'file';
  readonly notFoundHint = 'Check that the file is there.';
  readonly #options: FileProviderOptions;

  constructor(options: FileProviderOptions = {}) {
    this.#options = options;
  }

  resolve(ref: string, context: ResolveContext): string | undefined {
    // As from ${file:${env:PW_FILE:-}}. It would otherwise name the folder that paths start from.
    if (ref === '') return undefined;
    const path = this.#pathOf(ref, context);
    if (path === undefined) {
      throw new ConfigError({ code: 'OUTSIDE_ROOT', message: "the file is outside the FileProvider's root folder" });
    }
    let text: string | undefined;
    try {
      text = readTextFile(path, { encoding: this.#options.encoding })?.text;
    } catch (error) {
      // Their origin holds the path, which may be made from a secret. The builder names the reference instead.
      throw error instanceof ConfigError
        ? new ConfigError(error.issues.map(({ code, message }) => ({ code, message })))
        : error;
    }
    return this.#options.raw ? text : text?.replace(/(?:\r\n?|\n)$/, '');
  }

  watch(ref: string, onChange: () => void, context: ResolveContext): () => void {
    const path = this.#pathOf(ref, context);
    return ref === '' || path === undefined ? () => {} : watchFile(path, onChange);
  }

  /** Undefined if the ref leaves the root, by its own text or through a symbolic link. */
  #pathOf(ref: string, { cwd }: ResolveContext): string | undefined {
    const { root } = this.#options;
    if (root === undefined) return resolve(cwd, ref);
    const folder = resolve(cwd, typeof root === 'string' ? root : fileURLToPath(root));
    const realFolder = realPath(folder) ?? folder;
    const path = resolve(folder, ref);
    if (!isWithin(folder, path) && !isWithin(realFolder, path)) return undefined;
    const real = realPath(path);
    return real === undefined || isWithin(realFolder, real) ? path : undefined;
  }
}

/** Undefined where the path leads to nothing, in which case it cannot be read either. */
function realPath(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}
