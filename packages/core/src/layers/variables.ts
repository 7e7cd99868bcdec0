import type { Context } from '../contracts';
import type { FromVariable } from '../markers';
import { remember } from '../paths';
import { Entry } from '../tree';

const ENVIRONMENT = new Entry({ name: 'environment' });

/** Whether an entry is a top-level key of a dotenv-like layer. */
export function isVariable({ layer, parent, children }: Entry): boolean {
  return Boolean(layer.variables) && parent !== undefined && parent.parent === undefined && !children;
}

/** The one place that orders the real environment and the dotenv layers. */
export class Variables {
  readonly #roots: readonly Entry[];
  /** For the names in the real environment, whose entries are made on demand and resolved in place. */
  readonly #definitions = new Map<string, readonly Entry[]>();
  #realNames?: Set<string>;

  constructor(
    private readonly env: Context['env'],
    roots: readonly Entry[],
  ) {
    this.#roots = roots.filter(({ layer }) => layer.variables).reverse();
  }

  /** Whether anything has asked for a variable of the real environment. */
  wasRead(name: string): boolean {
    return this.#definitions.has(name);
  }

  /** Every definition of a variable, the strongest first. */
  definitions(name: string): readonly Entry[] {
    const written = this.#roots.flatMap((root) => root.child(name) ?? []).filter(isVariable);
    const real = this.#real(name);
    if (!real) return this.#definitions.get(name) ?? written;
    return remember(this.#definitions, name, () => {
      // Bun, Next.js and `node --env-file` copy a file into the environment. The copy counts as the file.
      if (written.some(({ layer, value }) => (layer.written?.[name] ?? value) === real.value)) return written;
      const weaker = written.findIndex(({ layer }) => !layer.override);
      return written.toSpliced(weaker < 0 ? written.length : weaker, 0, real);
    });
  }

  /** The definitions for a source's key. Its name must match in case, which Windows' environment would ignore. */
  definitionsFor({ name, realOnly }: FromVariable): readonly Entry[] {
    const all = this.definitions(name);
    const isReal = (this.#realNames ??= new Set(Object.keys(this.env))).has(name);
    const real = realOnly && isReal ? this.#real(name) : undefined;
    return realOnly ? (real ? [real] : []) : all.filter(({ parent }) => isReal || parent !== ENVIRONMENT);
  }

  #real(name: string): Entry | undefined {
    const value = this.env[name];
    if (typeof value !== 'string') return undefined;
    return Object.assign(new Entry(ENVIRONMENT.layer, ENVIRONMENT, name), { value, mode: 'unseal' });
  }
}
