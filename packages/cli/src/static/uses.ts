import type { ReferenceUse } from '@layerconf/core';

/** Whether a build can look a reference up in its own files. */
export const isInFiles = ({ scheme, defined }: ReferenceUse): boolean =>
  scheme === 'self' || (scheme === 'env' && defined);

/** Such as `${env:PORT:80}`, where another tool's way to write a fallback has become part of the name. */
export const isMistyped = ({ scheme, ref }: ReferenceUse): boolean =>
  scheme === 'env' && /[:,= ]|^[A-Z\d_]+-/.test(ref);

/** The variable that a reference reads. None if its name is made of other references, or may be part of a secret. */
export const variableOf = (use: ReferenceUse): string | undefined =>
  use.scheme === 'env' && use.label.includes(use.ref) && !isMistyped(use) ? use.ref : undefined;

/** A dotted path, and each path that leads to it. */
export const wayTo = (path: string): string[] => path.split('.').map((_, at, keys) => keys.slice(0, at + 1).join('.'));

/** References by the dotted path of their key, which is how a problem names its place. */
export class Uses {
  readonly #byPath = new Map<string, ReferenceUse[]>();

  constructor(uses: readonly ReferenceUse[]) {
    for (const use of uses) {
      const path = use.path.join('.');
      if (!this.#byPath.get(path)?.push(use)) this.#byPath.set(path, [use]);
    }
  }

  at(path: string): readonly ReferenceUse[] {
    return this.#byPath.get(path) ?? [];
  }

  /** Those whose value a `${self:...}` copies, or looks into. */
  readBy({ scheme, ref }: ReferenceUse): ReferenceUse[] {
    return scheme === 'self' ? wayTo(ref).flatMap((path) => this.at(path)) : [];
  }
}
