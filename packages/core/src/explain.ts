import type { Origin } from './contracts';
import type { Entry, Trail } from './entry';
import { formatOrigin } from './errors';
import { pathOf } from './paths';
import type { Setting } from './setting';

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

export function explain(setting: Setting): Explanation {
  const { entry } = setting;
  // A variable's definitions may also be candidates for its key, and the winner may be among them.
  const losers: Entry[] = [];
  for (const loser of setting.overridden) {
    const same = (other?: Entry): boolean => other?.layer === loser.layer && other.key === loser.key;
    if (!same(entry) && !losers.some(same)) losers.push(loser);
  }
  const followed = new Set<Trail>();
  const visit = (trail: Trail): void => {
    if (!followed.has(trail)) trail.next.forEach(visit, followed.add(trail));
  };
  entry?.trail?.forEach(visit);
  const notes = [...followed].flatMap(({ label, note }) =>
    note === undefined ? [] : [[label, typeof note === 'string' ? note : formatOrigin(note.origin())] as const],
  );

  return {
    path: pathOf(setting).join('.'),
    value: setting.masked(),
    secret: setting.holdsSecret(),
    origin: entry?.origin() ?? { source: 'schema' },
    references: [...new Set([...followed].map(({ label }) => label))],
    ...(notes.length > 0 ? { notes: Object.fromEntries(notes) } : {}),
    overridden: losers.map((loser) => loser.origin()),
  };
}
