import type { SchemaIssue, Shape } from '../standard-schema';
import type { Setting } from '../tree';

/** A schema's issue, with its path from the root of what was validated. */
export interface Complaint {
  readonly path: readonly (string | number)[];
  readonly issue: SchemaIssue;
}

// What zod, valibot and arktype put on their issues beyond the standard.
interface Extras {
  readonly code?: unknown;
  readonly type?: unknown;
  readonly expected?: unknown;
  readonly errors?: unknown;
  readonly issues?: unknown;
  readonly minimum?: unknown;
  readonly maximum?: unknown;
  readonly requirement?: unknown;
  readonly rule?: unknown;
  readonly format?: unknown;
}

export function complaintOf(issue: SchemaIssue, base: Complaint['path'] = []): Complaint {
  const keys = Array.from(issue.path ?? [], (step) => (typeof step === 'object' ? step.key : step));
  return { issue, path: [...base, ...keys.map((key) => (typeof key === 'number' ? key : String(key)))] };
}

/** For an issue of a union, what each of its members found wrong, where the library tells. */
export function branchesOf({ issue, path }: Complaint, vendor: string): Complaint[][] {
  const { errors, issues, type } = issue as Extras;
  if (Array.isArray(errors)) {
    // zod has a list for each member, with paths from the union. arktype has one issue each, with whole paths.
    const base = vendor === 'arktype' ? [] : path;
    return (errors as (SchemaIssue | SchemaIssue[])[]).map((branch) =>
      [branch].flat().map((one) => complaintOf(one, base)),
    );
  }
  if (!Array.isArray(issues) || (type !== 'union' && type !== 'variant')) return [];

  // valibot has one flat list. Issues of one member share no path, so a path seen again starts the next member.
  const branches: Complaint[][] = [];
  let seen = new Set<string>();
  for (const complaint of (issues as SchemaIssue[]).map((one) => complaintOf(one, path))) {
    const key = JSON.stringify(complaint.path);
    if (branches.length === 0 || seen.has(key)) [seen] = [new Set(), branches.push([])];
    seen.add(key);
    branches.at(-1)!.push(complaint);
  }
  return branches;
}

const TYPE = /^(?:an? )?(string|number|integer|int|boolean|array|object|bigint|date|null)$/i;

/** A message for an issue at or above a secret. The library's own may quote the value, so only its codes are used. */
export function safeMessage(issue: SchemaIssue): string {
  const { code, type, expected, minimum, maximum, requirement, rule, format } = issue as Extras;
  const wanted = typeof expected === 'string' ? TYPE.exec(expected)?.[1] : undefined;
  if (wanted) return `expected ${wanted.toLowerCase()}`;
  const names = [code ?? type, format].filter((name) => typeof name === 'string' && /^[A-Za-z_.]{1,32}$/.test(name));
  const bounds = [minimum, maximum, requirement, rule].filter((bound) => typeof bound === 'number');
  return names.length > 0 ? `breaks the schema's rule ${[...names, ...bounds].join(' ')}` : 'does not fit the schema';
}

/** What Kubernetes sets `REDIS_PORT` to, in every pod, for a service named redis. */
export const SERVICE_LINK = /^(?:tcp|udp|sctp):\/\/(?:[\d.]+|\[[\da-f:.]+\]):\d+$/i;

/** What to add to a complaint of a value: where it is from, and the fix that the library cannot know. */
export function hintFor({ entry, value }: Setting, shape: Shape | undefined): string {
  const reference = entry?.written().via?.label;
  const from = reference ? `. It comes from ${reference}` : '';
  if (typeof value !== 'string') return from;
  if (SERVICE_LINK.test(value)) {
    return `${from}. It looks like one of Kubernetes' service links: set enableServiceLinks: false in the pod`;
  }
  return shape?.types.join() === 'array' ? `${from}. Write it as a list, such as ["a","b"] or []` : from;
}
