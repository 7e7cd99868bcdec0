import { join, resolve } from 'node:path';
import { ConfigError, type LoadContext } from '@layerconf/core';
import { PROJECT_ID, type NameRule } from '../names';
import { isEncrypted, type DotenvFile, type DotenvFiles } from './dotenv-files';
import type { Manifest } from './read';
import type { ManifestOptions, SecretOrigin, SourceContext, VariableDefinition } from './types';

/** Where a variable is looked up. */
export interface Place {
  readonly context: SourceContext;
  /** The dotenv file that it is read from, if any. */
  readonly file?: DotenvFile;
}

const ORIGIN: NameRule = { pattern: /^(?:local|gcp)$/i, wanted: 'local or gcp' };

/** The context of the variables that override nothing: option, real environment, dotenv file, manifest, default. */
export async function defaultContext(
  manifest: Manifest,
  options: ManifestOptions,
  { env, cwd }: LoadContext,
  files: DotenvFiles,
): Promise<SourceContext> {
  const { active, environments, folder, root } = manifest;
  const declared = active ? resolve(root, active.dotenvPath!) : environments.size === 0 ? join(folder, '.env') : null;
  const path = options.dotenvPath ? resolve(cwd, options.dotenvPath) : declared;

  const fromFile = async (name: string): Promise<string | undefined> => {
    const text = path === null ? undefined : files.peek(path, name);
    if (!text?.startsWith('encrypted:')) return text;
    // A file that this environment cannot open is another environment's.
    const file = { path: path!, environment: active };
    return isEncrypted(file) ? files.decrypt(file, name) : undefined;
  };
  const follow = async (
    option: 'secretOrigin' | 'gcpProjectId',
    name: string,
    rule: NameRule,
  ): Promise<string | undefined> => {
    const text = options[option] || env[name] || (await fromFile(name));
    if (!text || rule.pattern.test(text)) return text || undefined;
    const [subject, source] = options[option]
      ? [option, 'options']
      : [name, env[name] ? 'environment' : files.nameOf(path!)];
    throw new ConfigError({ code: 'INVALID_OPTION', message: `${subject} must be ${rule.wanted}`, origin: { source } });
  };

  const origin = (await follow('secretOrigin', 'SECRET_ORIGIN', ORIGIN))?.toLowerCase() as SecretOrigin | undefined;
  return {
    environmentName: active?.name ?? '',
    secretOrigin: origin ?? active?.origin ?? 'local',
    gcpProjectId: (await follow('gcpProjectId', 'GCP_PROJECT_ID', PROJECT_ID)) ?? active?.gcpProjectId ?? null,
    dotenvPath: path,
  };
}

/** Applies a variable's own overrides. An environment that it is pinned to is taken as written. */
export function placeOf(variable: VariableDefinition, base: SourceContext, manifest: Manifest): Place {
  const pinned = variable.environment ? manifest.environments.get(variable.environment) : undefined;
  const environment = pinned ?? manifest.active;
  const secretOrigin = variable.secretOrigin ?? pinned?.origin ?? base.secretOrigin;
  const own = (secretOrigin === 'local' && variable.dotenvPath) || pinned?.dotenvPath;
  const path = own ? resolve(manifest.root, own) : base.dotenvPath;

  const file = path === null ? undefined : { path, environment };
  const isBesideGcp = environment?.origin === 'gcp' && file && isEncrypted(file) && !variable.secretOrigin;
  const read = secretOrigin === 'local' || isBesideGcp ? file : undefined;
  const context = {
    environmentName: environment?.name ?? '',
    secretOrigin,
    gcpProjectId: variable.gcpProjectId ?? pinned?.gcpProjectId ?? base.gcpProjectId,
    dotenvPath: read?.path ?? null,
  };
  return { context, file: read };
}
