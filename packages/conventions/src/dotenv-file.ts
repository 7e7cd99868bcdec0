import type { Awaitable, Layer, LoadContext, SyncLoadContext } from '@layerconf/core';
import { FileSource } from '@layerconf/file';
import type { DotenvSource, DotenvSourceOptions } from '@layerconf/source-dotenv';

const dotenv = (): typeof import('@layerconf/source-dotenv') =>
  require('@layerconf/source-dotenv') as typeof import('@layerconf/source-dotenv');

/** A dotenv file, plain or encrypted. It is read once, as a named pipe must be, and its text chooses the parser. */
export class DotenvFile extends FileSource {
  readonly name = 'dotenv';

  constructor(
    file: string,
    private readonly options: DotenvSourceOptions,
  ) {
    super(file, options);
  }

  protected parse(text: string, context: LoadContext): Awaitable<Layer> {
    return this.#sourceOf(text)['parse'](text, context);
  }

  protected override parseSync(text: string, context: SyncLoadContext): Layer {
    return this.#sourceOf(text)['parseSync'](text, context);
  }

  #sourceOf(text: string): DotenvSource {
    if (!isEncrypted(text)) return new (dotenv().DotenvSource)(this.file, this.options);
    const encrypted =
      require('@layerconf/source-encrypted-dotenv') as typeof import('@layerconf/source-encrypted-dotenv');
    return new encrypted.EncryptedDotenvSource(this.file, this.options);
  }
}

function isEncrypted(content: string): boolean {
  if (!content.includes('encrypted:') && !content.includes('DOTENV_PUBLIC_KEY')) return false;
  return dotenv()
    .scanDotenv(content)
    .some(({ name, text }) => name.startsWith('DOTENV_PUBLIC_KEY') || /^encrypted:[\w+/]{32}/.test(text));
}
