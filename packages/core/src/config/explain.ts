import type { Origin } from '../contracts';
import { formatOrigin } from '../errors';
import { nearest } from '../nearest';
import { remember } from '../paths';
import { Entry, type Setting, type Trace, type Tree } from '../tree';

/** Where a value came from. It holds no secret. */
export interface Explanation {
  /** The dotted path. */
  readonly path: string;
  /** The value, with secrets masked. */
  readonly value: unknown;
  /** Whether the value is a secret, or holds one. */
  readonly secret: boolean;
  readonly origin: Origin;
  /** The references that were followed, as written and without their fallbacks. */
  readonly references: readonly string[];
  /** By reference: where its variable is set, that its fallback was used, or what its provider noted. */
  readonly notes?: Readonly<Record<string, string>>;
  /** Where the values that lost came from, latest first. */
  readonly overridden: readonly Origin[];
}

/** The references that led to a value, each with its note. */
type Followed = Map<string, Trace['note']>;

/** Reads explanations from the traces. Values that share a part of their history share the work. */
export class Explainer {
  readonly #followed = new Map<Tree, Followed>();

  explain(setting: Setting, value: unknown, secret: boolean): Explanation {
    const { entry } = setting;
    const followed = entry ? [...this.#followedBy(entry)] : [];
    const notes = followed.flatMap(([label, note]) => (note === undefined ? [] : [[label, noteOf(note)] as const]));
    // A variable's definitions may also be candidates for its key, and the winner may be among them.
    const winner = entry?.via?.variable ?? entry;
    const losers = new Map([...(winner?.beats ?? []), ...setting.overridden()].map((loser) => [loser.layer, loser]));
    const origins = (loser: Entry): Origin[] => [loser.origin(), ...replacedBy(loser)];
    if (winner) losers.delete(winner.layer);
    return {
      path: setting.path().join('.'),
      value,
      secret,
      origin: entry?.origin() ?? { source: 'schema' },
      references: followed.map(([label]) => label),
      ...(notes.length > 0 ? { notes: Object.fromEntries(notes) } : {}),
      overridden: [...(winner ? replacedBy(winner) : []), ...[...losers.values()].flatMap(origins)],
    };
  }

  #followedBy(node: Tree): Followed {
    return remember(this.#followed, node, () => {
      const followed: Followed = new Map();
      const add = (inner: Tree): void =>
        this.#followedBy(inner).forEach((note, label) => followed.set(label, note ?? followed.get(label)));
      // Of an object that was copied, only the piece that is asked about counts.
      const visit = ({ label, note, inputs, source, isField, value }: Trace, apart: boolean): void => {
        if (label !== undefined) followed.set(label, note ?? followed.get(label));
        inputs?.forEach((input) => visit(input, false));
        if (source) visit(source, apart || isField === true);
        if (typeof value === 'object' && !(apart && value.children)) value.leaves().forEach(add);
      };
      const entry = node instanceof Entry ? node : (node as Setting).entry;
      const { via } = entry?.written() ?? {};
      if (via) visit(via, via !== entry!.via);
      entry?.original()?.leaves().forEach(add);
      return followed;
    });
  }
}

/** The earlier lines of an entry's own file that set the same key. */
function replacedBy(entry: Entry): Origin[] {
  return entry.details()?.replaces?.map((position) => ({ ...entry.origin(), ...position })) ?? [];
}

function noteOf(note: string | Entry): string {
  return typeof note === 'string' ? note : [note.origin(), ...replacedBy(note)].map(formatOrigin).join(', over ');
}

/** The path that one which leads nowhere was most likely meant to be. */
export function nearestPath(root: Setting, path: string): string | undefined {
  let setting: Setting | undefined = root;
  for (const key of path.split('.')) {
    const keys: string[] = setting.children?.map((child) => String(child.key)) ?? [];
    const near: string | undefined = setting.child(key) ? key : nearest(key, keys);
    if (near === undefined)
      return nearest(
        path,
        root.leaves().map((leaf) => leaf.path().join('.')),
      );
    setting = setting.child(near)!;
  }
  return setting.isSet() ? setting.path().join('.') : undefined;
}
