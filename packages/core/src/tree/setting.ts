import type { ConfigIssue } from '../contracts';
import type { Failure } from '../errors';
import type { Entry } from './entry';
import { Tree } from './tree';

/** One value of the merged config. */
export class Setting extends Tree {
  declare readonly parent: Setting | undefined;
  /** Until it is resolved, the entries that may set it, in the order of their layers. */
  candidates?: readonly Entry[];
  /** The entry that won. A value that a schema added has none. */
  entry?: Entry;
  /** The candidates that lost. */
  lost?: readonly Entry[];
  /** Why it has no value. */
  failure?: Failure;
  /** A schema made it, out of all its `input`, in place of the value `before`. */
  made?: { readonly before: Setting; readonly input: Setting };

  /** The entries that lost, here or together with an ancestor, latest first. */
  overridden(): Entry[] {
    const shadowed = this.parent?.overridden().flatMap((loser) => loser.child(this.key) ?? []) ?? [];
    return [...(this.lost?.toReversed() ?? []), ...shadowed];
  }

  place(): Pick<ConfigIssue, 'path' | 'origin'> {
    const origin = this.entry?.origin();
    return this.parent ? { path: this.path().join('.'), ...(origin && { origin }) } : {};
  }

  /** A setting with the same history, and no value yet. */
  twin(parent = this.parent): Setting {
    const { entry, lost, marked, made } = this;
    return Object.assign(new Setting(parent, this.key), { entry, lost, marked, made });
  }

  protected spawn(key: string | number): this {
    const { entry, marked, made } = this;
    return Object.assign(new Setting(this, key), { entry, marked, made }) as this;
  }
}
