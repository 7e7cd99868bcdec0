import type { Build } from './build';
import type { Entry } from './entry';
import { MAX_DEPTH } from './limits';
import { find } from './paths';
import { isReference, type Part, type References } from './references';
import { GUESSED, highest, KNOWN, looksSecret, OPEN, secrecyOfValue, type Secrecy } from './secrets';
import type { Variables } from './variables';

/** What overrides a secret is secret. This tells whether an overridden value is one, without fetching it. */
export class Overrides {
  readonly #known = new Map<Entry, Secrecy>();

  constructor(
    private readonly build: Build,
    private readonly references: References,
    private readonly variables: Variables,
    private readonly roots: readonly Entry[],
  ) {}

  secrecyOf(entry: Entry, depth = 0): Secrecy {
    const own = Math.max(entry.secrecy, secrecyOfValue(entry.value));
    return entry.children || entry.pieces || this.references.of(entry) ? this.#within(entry, own, depth) : own;
  }

  #within(entry: Entry, own: Secrecy, depth: number): Secrecy {
    const known = this.#known.get(entry);
    if (known !== undefined) return known;
    if (depth > 2 * MAX_DEPTH) return KNOWN;
    // Set first, to end a cycle.
    this.#known.set(entry, entry.secrecy);
    const secrecy = Math.max(
      own,
      highest(entry.pieces ?? entry.children?.values() ?? [], (inner) =>
        this.build.names.judge(inner, this.secrecyOf(inner, depth + 1)),
      ),
      this.#ofParts(this.references.of(entry) ?? [], depth + 1),
    );
    this.#known.set(entry, secrecy);
    return secrecy;
  }

  #ofParts(parts: readonly Part[], depth: number): Secrecy {
    return highest(parts, (part) => {
      if (typeof part === 'string') return OPEN;
      // A reference whose provider is absent, as in development, most likely stood for a secret.
      if (!isReference(part)) return 'parser' in part ? KNOWN : GUESSED;
      if (part.provider !== 'self' && part.provider.secret !== false) return KNOWN;

      const name = part.ref.filter((piece) => typeof piece === 'string').join('');
      const [named, targets] =
        part.provider === 'self'
          ? [
              looksSecret(name.split('.')) ? GUESSED : OPEN,
              this.roots.flatMap((root) => find(root, name, ({ children }) => children) ?? []),
            ]
          : [this.build.names.judgeVariable(name), this.variables.definitions(name)];
      return Math.max(
        named,
        highest(targets, (target) => this.secrecyOf(target, depth)),
        this.#ofParts([...part.ref, ...(part.fallback ?? [])], depth + 1),
      );
    });
  }
}
