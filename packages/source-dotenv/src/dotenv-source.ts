import {
  hasSyncForm,
  withoutWaiting,
  type Awaitable,
  type Layer,
  type LoadContext,
  type SyncLoadContext,
} from '@layerconf/core';
import { FileSource, type FileSourceOptions } from '@layerconf/file';
import { readLines, refuseEncrypted, toLayer, type DotenvOptions, type OpenedDotenv } from './layer';
import type { DotenvValue } from './scan';

/** Settings for `DotenvSource`. */
export interface DotenvSourceOptions extends FileSourceOptions, DotenvOptions {}

/** A `.env` file. Its names become keys of the config, and variables for `${env:...}`. */
export class DotenvSource extends FileSource {
  readonly name: string = 'dotenv';
  readonly #options: DotenvOptions;

  constructor(path: string | URL = '.env', options: DotenvSourceOptions = {}) {
    super(path, options);
    this.#options = options;
  }

  protected async parse(text: string, context: LoadContext): Promise<Layer> {
    const { values, ignored } = readLines(text, { source: this.name, file: this.file });
    return this.#toLayer({ ...(await this.open(values, context, text)), text, ignored }, context);
  }

  protected override parseSync(text: string, context: SyncLoadContext): Layer {
    const { values, ignored } = readLines(text, { source: this.name, file: this.file });
    const opened = hasSyncForm(this, 'open')
      ? this.openSync!(values, context, text)
      : withoutWaiting(this.open(values, context, text), "the source's open()");
    return this.#toLayer({ ...opened, text, ignored }, context);
  }

  /**
   * The step between scanning and expanding, for a subclass that decrypts. It may leave assignments out, give each a
   * `plaintext`, and attach a `cipher`. Their offsets are into `text`. This one refuses an encrypted file.
   */
  protected open(values: readonly DotenvValue[], _context: LoadContext, _text: string): Awaitable<OpenedDotenv> {
    refuseEncrypted(values, this.file);
    return { values };
  }

  /** What `loadSync` calls in place of an `open` that gives a promise. */
  protected openSync?(values: readonly DotenvValue[], context: SyncLoadContext, text: string): OpenedDotenv;

  #toLayer(opened: Parameters<typeof toLayer>[0], context: LoadContext): Layer {
    const options = { ...this.#options, file: this.file, env: context.env, warn: context.warn.bind(context) };
    return toLayer(opened, this.name, options);
  }
}
