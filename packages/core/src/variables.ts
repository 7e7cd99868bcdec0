import type { Build } from './build';
import { Entry } from './entry';
import { remember } from './fetch';
import { childOf } from './paths';

const ENVIRONMENT = new Entry({ name: 'environment' }, undefined, '');

/** Whether an entry is a top-level key of a dotenv-like layer. */
export function isVariable({ layer, parent, children }: Entry): boolean {
  return Boolean(layer.variables) && parent !== undefined && parent.parent === undefined && !children;
}

/** The one place that orders the real environment and the dotenv layers. */
export class Variables {
  readonly #roots: readonly Entry[];
  readonly #definitions = new Map<string, readonly Entry[]>();

  constructor(
    private readonly build: Build,
    roots: readonly Entry[],
  ) {
    this.#roots = roots.filter(({ layer }) => layer.variables).reverse();
  }

  /** Every definition of a variable, the strongest first. */
  definitions(name: string): readonly Entry[] {
    return remember(this.#definitions, name, () => {
      const written = this.#roots.flatMap(({ children }) => childOf(children, name) ?? []).filter(isVariable);
      const text = this.build.env[name];
      // Bun, Next.js and `node --env-file` copy a file into the environment. The copy counts as the file.
      const preloaded = written.some(({ layer, value }) => (layer.written?.[name] ?? value) === text);
      if (typeof text !== 'string' || preloaded) return written;

      const real = new Entry(ENVIRONMENT.layer, ENVIRONMENT, name);
      real.value = text;
      real.mode = 'unseal';
      const weaker = written.findIndex(({ layer }) => !layer.override);
      written.splice(weaker < 0 ? written.length : weaker, 0, real);
      return written;
    });
  }
}
