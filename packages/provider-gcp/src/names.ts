import { fault } from './errors';

const PROJECT = String.raw`[A-Za-z0-9][\w.:-]*`;
// It becomes part of a host name.
const LOCATION = '[a-z][a-z0-9-]*';
const ID = String.raw`[\w-]{1,255}`;
const VERSION = String.raw`\d+|(?!NEW$)[A-Za-z][\w-]{0,62}`;

const FULL = new RegExp(
  `^projects/(${PROJECT})(?:/locations/(${LOCATION}))?/secrets/(${ID})(?:(?:/versions/|@)(${VERSION}))?$`,
);
const SHORT = new RegExp(`^(${ID})(?:@(${VERSION}))?$`);

/**
 * A bare resource name. Its ref starts at the first slash, which tells it from the same name in `${gcp:...}`. It is
 * loose, so that a mistyped locator is an error and does not reach the application as the secret.
 */
export const LOCATOR = /^projects(\/[^/\s$]+(?:\/locations\/[^/\s$]+)?\/secrets\/[^\s$]+)$/;

/** What a ref asks for. */
export interface Target {
  /** Absent for the provider's own project. */
  readonly project?: string;
  readonly location?: string;
  readonly id: string;
  /** Absent for all enabled versions. */
  readonly version?: string;
}

export const isProject = (value: unknown): value is string =>
  typeof value === 'string' && new RegExp(`^${PROJECT}$`).test(value);

export function targetOf(ref: string, prefix: string, locators: boolean): Target {
  const bare = locators && ref.startsWith('/');
  const full = FULL.exec(bare ? `projects${ref}` : ref);
  if (full)
    return { project: full[1], location: full[2], id: full[3]!, version: full[4] ?? (bare ? undefined : 'latest') };
  const short = /^[\w-]/.test(ref) ? SHORT.exec(prefix + ref) : null;
  if (short) return { id: short[1]!, version: short[2] ?? 'latest' };
  throw fault(
    'GCP_INVALID_NAME',
    'This is no name of a secret. Write ID, ID@VERSION or projects/P[/locations/L]/secrets/ID[/versions/VERSION]. ' +
      'An ID has up to 255 of A-Z a-z 0-9 _ -, and a VERSION is a number, latest or an alias',
  );
}
