import { ConfigError, layer, type Context, type Layer, type LayerOptions, type Origin } from '@layerconf/core';
import { positionsIn, type ParseOptions } from '@layerconf/file';
import { expander, unexpanded, type Assignment } from './expand';
import { scanLines, type DotenvValue } from './scan';
import { doubtsAbout, ignoredLine, shortlist, unsetVariable } from './warnings';

/** How the lines of a `.env` file become values. */
export interface DotenvOptions {
  /** Lets the file win over the real environment. Default: false. */
  readonly override?: boolean;
  /** Feeds `${env:...}` without adding keys to the config. Default: false. */
  readonly variablesOnly?: boolean;
  /** Expands `$NAME` and `${NAME}` as dotenv-expand does. Unset, a `${NAME}` is kept, with a warning; false, without. */
  readonly expand?: boolean;
}

/** Settings for `parseDotenvLayer`. Without `env` the environment is empty, and without `warn` nothing is reported. */
export interface ParseDotenvOptions extends DotenvOptions, ParseOptions, Partial<Pick<Context, 'env' | 'warn'>> {}

/** The assignments that a layer is made of, and the cipher for those that are still sealed. */
export interface OpenedDotenv extends Pick<LayerOptions, 'cipher'> {
  readonly values: readonly Assignment[];
}

/** Reads `.env` text as `DotenvSource` reads a file. */
export function parseDotenvLayer(text: string, options: ParseDotenvOptions = {}): Layer {
  const { values, ignored } = scanLines(text);
  refuseEncrypted(values, options.file);
  return toLayer({ text, ignored, values }, 'dotenv', options);
}

/** Fails on a file that dotenvx encrypted, whose ciphertext would otherwise reach the application. */
export function refuseEncrypted(values: readonly DotenvValue[], file: string | undefined): void {
  const hasKey = values.some(({ name }) => name.startsWith('DOTENV_PUBLIC_KEY'));
  const sealed = values.find(({ text }) => (hasKey ? /^encrypted:/ : /^encrypted:[\w+/]{32}/).test(text));
  if (!sealed) return;
  throw new ConfigError({
    code: 'ENCRYPTED_FILE',
    message: 'the file is encrypted. Load it with EncryptedDotenvSource, from @layerconf/source-encrypted-dotenv',
    path: sealed.name,
    origin: { source: 'dotenv', file },
  });
}

export function toLayer(
  { text, ignored, values, cipher }: OpenedDotenv & { text: string; ignored: readonly number[] },
  source: string,
  { file, env = {}, warn, expand, override = false, variablesOnly }: ParseDotenvOptions,
): Layer {
  const positionAt = positionsIn(text);
  const originAt = (offset: number): Origin => ({ source, file, ...positionAt(offset) });
  const written = Object.fromEntries(values.map((value) => [value.name, value.text]));
  const starts = new Map(values.map(({ name, start }) => [name, start]));

  const isKnown = (name: string): boolean => starts.has(name) || typeof env[name] === 'string';
  const doubts = ignored
    .map(ignoredLine)
    .concat(values.flatMap((value) => doubtsAbout(value, text, expand === undefined ? isKnown : undefined)));
  const valueOf = expand
    ? expander({
        env,
        written,
        override,
        onUnset: (value) => doubts.push(unsetVariable(value)),
        onLimit: ({ name, start }, problem) => {
          const message = `${problem}. Simplify it, or put it in single quotes`;
          throw new ConfigError({ code: 'LIMIT', message, path: name, origin: originAt(start) });
        },
      })
    : unexpanded;
  // Unlike an assignment, fromEntries keeps `__proto__` as a key, for the builder to refuse.
  const result = Object.fromEntries(values.map((value) => [value.name, valueOf(value)]));
  for (const { code, message, name, offset } of shortlist(doubts)) {
    warn?.({ code, message, ...(name === undefined ? {} : { path: name }), origin: originAt(offset) });
  }

  const locate = locator(starts, positionAt);
  return layer(result, { file, locate, variables: variablesOnly ? 'only' : true, override, written, cipher });
}

/** A function of its own, so that the closure holds on to no decrypted text. */
function locator(starts: Map<string, number>, positionAt: ReturnType<typeof positionsIn>): LayerOptions['locate'] {
  return ([name]) => {
    const start = starts.get(String(name));
    return start === undefined ? undefined : positionAt(start);
  };
}
