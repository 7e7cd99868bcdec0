import { ConfigError, type ConfigIssue, type ReferenceUse } from '@layerconf/core';
import { Keyring } from '@layerconf/source-encrypted-dotenv';
import { variableName } from '@layerconf/source-env';
import { dryRun, isInFiles, pointsOutside, requiredKeys, shapeAt, type DryRun, type Project } from './dry-run';
import { sample } from './sample';

/** Something that a start needs from outside the files, and where it is asked for. */
export interface Need extends Pick<ConfigIssue, 'path' | 'origin'> {
  /** As it is written, or the name of a variable that a source reads. */
  readonly reference: string;
  /** The variable to set, where that is all it takes. */
  readonly variable?: string;
  /** For an encrypted value, the variable of the private key that opens it. */
  readonly key?: string;
}

/** What can be told of a config with no variables, keys or credentials. Its problems are not for want of those. */
export interface Survey extends DryRun {
  readonly problems: readonly ConfigIssue[];
  readonly needs: readonly Need[];
}

export async function survey(project: Project): Promise<Survey> {
  const run = await dryRun(project, leaveOut);
  // Only with a value for each reference does a build get as far as those that hold others.
  const { config, uses: met } = await sample(project);
  const prefix = prefixOf(run);
  // Each top-level key of a schema names a variable, but nobody sets `db` whole, or `port` beside APP_PORT.
  const isUnlikely = ({ label, path }: ReferenceUse): boolean =>
    path.length === 1 &&
    label === path[0] &&
    /[a-z]/.test(label) &&
    (prefix !== undefined || shapeAt(run.shape, path)?.keys !== undefined);
  const all = met.filter((use) => !isUnlikely(use));
  const needed = new Set(all.filter((use) => isOutside(use) && !use.optional && !use.hasFallback));
  const unset = all.filter((use) => isOutside(use) && (use.optional || use.fallback === ''));
  const prefixed: Need[] = [];

  /** Notes what would end a problem, and tells whether there is such a thing. */
  const isForWantOf = ({ code, path, message }: ConfigIssue): boolean => {
    if (path === undefined) return false;
    const usesAt = (dotted: string): ReferenceUse[] => unset.filter((use) => use.path.join('.') === dotted);
    const want = (uses: readonly ReferenceUse[]): boolean => uses.map((use) => needed.add(use)).length > 0;
    if (code === 'INVALID') return want(usesAt(path).filter((use) => use.hasFallback));
    if (code === 'NOT_FOUND') {
      const self = run.uses.find((use) => use.path.join('.') === path && message.startsWith(use.label));
      return (
        self !== undefined && pointsOutside(self, unset) && want(unset.filter((use) => pointsOutside(self, [use])))
      );
    }
    if (code !== 'MISSING') return false;
    if (want(usesAt(path))) return true;
    const keys = requiredKeys(run.shape, path);
    const unmet = keys.filter((key) => !want(usesAt(key.join('.'))));
    if (prefix === undefined) return unmet.length === 0;
    for (const key of unmet) {
      const variable = prefix + variableName(key);
      prefixed.push({ reference: variable, variable, path: key.join('.') });
    }
    return true;
  };

  const problems = (run.error?.issues ?? []).filter((issue) => !isForWantOf(issue));
  const needs = [...all.filter((use) => needed.has(use)).map(needOf), ...prefixed];
  // A manifest tells of each optional variable that is not set.
  const warnings = run.warnings.filter(({ code }) => code !== 'OPTIONAL_MISSING');
  return { ...run, config, uses: all, warnings, problems, needs };
}

/** The prefix under which a variable can set any key. */
export const prefixOf = ({ layers }: DryRun): string | undefined =>
  layers.findLast(({ prefix }) => prefix !== undefined)?.prefix;

/** The variable that a reference reads. None if its name is made of other references, or may be part of a secret. */
export const variableOf = (use: ReferenceUse): string | undefined =>
  use.scheme === 'env' && use.label.includes(use.ref) && !isMistyped(use) ? use.ref : undefined;

/** Such as `${env:PORT:80}`, where another tool's way to write a fallback has become part of the name. */
const isMistyped = ({ scheme, ref }: ReferenceUse): boolean => scheme === 'env' && /[:,= ]|^[A-Z\d_]+-/.test(ref);

const isOutside = (use: ReferenceUse): boolean => !isInFiles(use) && !isMistyped(use);

/** Leaves out what a start must be given. What it can do without is not set, so that its fallback is checked. */
function leaveOut(use: ReferenceUse): { value: undefined } | undefined {
  if (!isOutside(use)) return undefined;
  if (use.optional || use.hasFallback) return { value: undefined };
  if (isDotenvx(use)) {
    try {
      keyringOf(use).decryptSync(use.ref);
    } catch (error) {
      // Ciphertext that was cut short is refused before a key is looked for.
      if ((error as ConfigError).issues[0]!.code !== 'PRIVATE_KEY_MISSING') throw error;
    }
  }
  throw new ConfigError({ code: 'OFFLINE', message: 'not read' });
}

const isDotenvx = ({ scheme, ref }: ReferenceUse): boolean => scheme === 'encrypted' && ref.startsWith('encrypted:');

const keyringOf = (use: ReferenceUse): Keyring =>
  new Keyring({ file: use.origin().file, env: {}, cwd: '.', keysFile: false });

function needOf(use: ReferenceUse): Need {
  const origin = use.origin();
  return {
    reference: use.label,
    variable: variableOf(use),
    key: isDotenvx(use) ? keyringOf(use).variable : undefined,
    path: use.path.join('.') || undefined,
    // A source's own variable is written nowhere.
    origin: use.label === use.ref && origin.file === undefined ? undefined : origin,
  };
}
