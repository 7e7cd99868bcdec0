import {
  ConfigError,
  fromVariable,
  hasReferences,
  layer,
  literal,
  looksSecret,
  type ConfigIssue,
  type ConfigObject,
  type Layer,
  type Literal,
  type LoadContext,
  type ValueDetails,
} from '@layerconf/core';
import { Key } from './key';
import { declared, FORMATS, mapped, type Named } from './mapping';
import { SEPARATOR, spelling, variableName } from './names';
import { reading, type Warn } from './reading';
import { isLinkOverPort, isServiceLink, LINKS_ADVICE } from './service-links';

const CIPHERTEXT = /^['"]?(?:encrypted:|ENC\[)/;

/** Gives the value that a variable's text stands for, or `undefined` if it sets nothing. */
type Read = (text: string, warn: Warn) => Literal | undefined;

/** The layer of one load of an `EnvSource`. Each public method is one way to tell which variable sets which key. */
export class VariableLayer {
  readonly #root: Key;
  readonly #real: ReadonlySet<string>;
  readonly #issues: ConfigIssue[] = [];
  readonly #slips = new Map<Key, ValueDetails['slip']>();

  /** `written` are the names in the dotenv sources, if those count. */
  constructor(
    private readonly context: LoadContext,
    beneath: ConfigObject,
    private readonly written?: ReadonlySet<string>,
  ) {
    this.#root = new Key(beneath, context.shape?.());
    this.#real = new Set(Object.keys(context.env).filter((name) => context.env[name] !== undefined));
  }

  ofPrefix(prefix: string, reserved: readonly string[]): Layer {
    const variables = [...new Set([...this.#real, ...(this.written ?? [])])].filter((name) => name.startsWith(prefix));
    for (const variable of variables.sort()) {
      this.#attempt(variable, () => this.#addPrefixed(variable, prefix, reserved.includes(variable)));
    }
    return this.#layer(prefix);
  }

  ofSchema(): Layer {
    const keys = this.#root.shape?.keys;
    if (!keys) {
      const message =
        "With no prefix, EnvSource reads the variables that the schema names, and this build has no schema whose shape can be read. Give the build an object schema of zod, valibot, arktype or joi, or give EnvSource a prefix, such as { prefix: 'APP_' }";
      throw new ConfigError({ code: 'NO_SHAPE', message });
    }
    const own = [...keys].filter(([name, { env }]) => env !== name);
    const named = [...declared(this.#root), ...own.map(([name]) => ({ key: this.#root.child(name), variable: name }))];
    // A key can have several names. One that is not set is still listed, where it is in the way of no other.
    const isSet = ({ variable }: Named): boolean => this.#real.has(variable) || Boolean(this.written?.has(variable));
    for (const one of [...named.filter(isSet), ...named.filter((other) => !isSet(other))]) {
      const { key, variable } = one;
      if (!isSet(one) && key.rival) continue;
      if (key.setBy) this.#warn(variable)('IGNORED_VARIABLE', `is ignored, because ${key.setBy} sets ${key.name}`);
      else this.#attempt(variable, () => this.#defer(key, variable, this.#reader(key, variable)));
    }
    return this.#layer();
  }

  ofNames(names: unknown): Layer {
    for (const { key, variable, format } of mapped(this.#root, names)) {
      const parse: Read = (text) => {
        const value = FORMATS.get(format)!(text.trim());
        if (value !== undefined) return literal(value, { text: text.trim() });
        throw key.problem('INVALID_VARIABLE', `${variable} cannot be read as ${format}, which is its __format`);
      };
      const read = format === undefined ? this.#reader(key, variable) : parse;
      this.#defer(key, variable, (text, warn) => (text === '' ? undefined : read(text, warn)));
    }
    return this.#layer();
  }

  #addPrefixed(variable: string, prefix: string, isReserved: boolean): void {
    const { context } = this;
    const pieces = variable.slice(prefix.length).split(SEPARATOR);
    if (pieces.some((piece) => spelling(piece) === '')) {
      const message = 'Ignored, because a key in its name is empty';
      return context.warn({ code: 'IGNORED_VARIABLE', message, origin: this.#origin(variable) });
    }
    const key = pieces.reduce((parent, piece, at) => parent.spelled(piece, at === pieces.length - 1), this.#root);
    const isLink = isServiceLink(variable, context.env);
    if (isReserved ? key.isNew : isLink && key.isDropped) return;

    const meant = key.isNew && !isLink ? this.#root.search(pieces.map(spelling).join('')) : undefined;
    if (meant)
      this.#slips.set(key, { path: meant.path, message: `${variable} makes a new key. ${howToSet(meant, prefix)}` });
    const read = this.#reader(
      key,
      variable,
      key.value !== undefined && !(typeof key.value === 'string' && hasReferences(key.value)),
    );
    const text = context.env[variable]!;
    // A caller of `load` may have put its own `env` in the context, so only what needs the builder is left to it.
    if (this.written || (context.shape && CIPHERTEXT.test(text))) return this.#defer(key, variable, read);
    const place = (): Partial<ConfigIssue> => ({ path: key.path.join('.') });
    const value = read(text, this.#warn(variable, place));
    if (!value) return;
    // An older builder reads no aliases, and a newer one shows a short number whatever its name.
    const mustMark = !context.shape || (typeof value.value === 'number' && !variable.endsWith(variableName(key.path)));
    key.set(variable, mustMark && looksSecret([variable]) ? { ...value, secret: true } : value);
  }

  /** `isByChance` says that nobody named the variable for a key that has a value, so a service link is not meant. */
  #reader(key: Key, variable: string, isByChance = false): Read {
    return (text, warn) => {
      const isLink = isServiceLink(variable, this.context.env);
      if (!isLinkOverPort(variable, text, key)) {
        if (isLink && (isByChance || (key.shape && variable.endsWith('PORT') && text.includes('://')))) {
          warn('SERVICE_LINK', `sets this key, and is one of Kubernetes' service links. ${LINKS_ADVICE}`);
        }
        return reading(key, text, warn);
      }
      const hasValue = !this.written?.has(variable) && (key.value !== undefined || key.shape?.optional);
      if (!hasValue || !isLink) {
        warn('SERVICE_LINK', `is ignored: it is an address, as Kubernetes' service links are. ${LINKS_ADVICE}`);
      }
      return undefined;
    };
  }

  /** Has the builder look the variable up, and open it if it is encrypted. */
  #defer(key: Key, variable: string, read: Read): void {
    const realOnly = !this.written;
    key.set(
      variable,
      fromVariable(variable, { realOnly, read: (text, place) => read(text, this.#warn(variable, place)) }),
    );
  }

  #warn(variable: string, place?: () => Partial<ConfigIssue>): Warn {
    return (code, said) =>
      this.context.warn({ code, message: `${variable} ${said}`, origin: this.#origin(variable), ...place?.() });
  }

  #origin(variable: string): { source: string } {
    return { source: `${this.#real.has(variable) ? 'environment' : 'variable'} ${variable}` };
  }

  #attempt(variable: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      this.#issues.push(...error.issues.map((issue) => ({ ...issue, origin: this.#origin(variable) })));
    }
  }

  #layer(prefix?: string): Layer {
    if (this.#issues.length > 0) throw new ConfigError(this.#issues);
    return layer(this.#root.values() as ConfigObject, {
      patches: true,
      ...(prefix !== undefined && { prefix }),
      details: (path) => {
        const key = this.#root.setterOf(path);
        if (!key) return undefined;
        const inside = path.slice(key.path.length);
        // The path can lose the words that mark a secret: under the prefix API_, API_KEY sets `key`.
        return {
          aliases: [path, [key.setBy!, ...inside]],
          slip: inside.length === 0 ? this.#slips.get(key) : undefined,
        };
      },
      locate: (path) => {
        const variable = this.#root.setterOf(path)?.setBy;
        return variable === undefined ? undefined : this.#origin(variable);
      },
    });
  }
}

function howToSet({ parent, path }: Key, prefix: string): string {
  if (!Array.isArray(parent?.value)) return `To set ${path.join('.')}, name it ${prefix}${variableName(path)}`;
  return `To set ${parent.path.join('.')}, give ${prefix}${variableName(parent.path)} a JSON list`;
}
