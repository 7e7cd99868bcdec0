import { readdirSync } from 'node:fs';
import { hostname } from 'node:os';
import { basename, delimiter, join, resolve } from 'node:path';
import { ConfigError } from '@layerconf/core';
import { parameter, type Host, type Input } from './host';

/** Weakest first. The formats that cannot be read are here too, so that such a file is an error and not passed over. */
export const EXTENSIONS = 'js cjs mjs ts json jsonc json5 hjson toml coffee iced yaml yml cson properties xml'.split(
  ' ',
);

/** The files that apply, each list weakest first. */
export interface Found {
  readonly folders: readonly string[];
  readonly configs: readonly string[];
  /** The `custom-environment-variables` files. */
  readonly mappings: readonly string[];
}

export function findFiles(host: Host): Found {
  const folders = (parameter(host, 'NODE_CONFIG_DIR') ?? './config')
    .split(delimiter)
    .filter(Boolean)
    .map((folder) => (folder.startsWith('.') ? join(host.cwd, folder) : folder));
  const present = folders.flatMap((folder) => namesIn(folder, host).map((name) => ({ folder, name })));

  // A name that comes up twice counts at its later place. Folders only order the files of one name.
  const matching = (stems: readonly string[]): string[] => {
    const order = stems.flatMap((stem) => EXTENSIONS.map((extension) => `${stem}.${extension}`));
    return present
      .filter(({ name }) => order.includes(name))
      .sort((a, b) => order.lastIndexOf(a.name) - order.lastIndexOf(b.name))
      .map(({ folder, name }) => join(folder, name));
  };
  const configs = matching(stemsOf(host));
  const runtime = present.find(({ name }) => name === 'runtime.json');
  const file = runtime ? join(runtime.folder, runtime.name) : parameter(host, 'NODE_CONFIG_RUNTIME_JSON');
  if (file && !configs.includes(file)) {
    const message = 'this file is not read, as in node-config 4 and later. Move its values to local.json';
    host.warn({ code: 'IGNORED_FILE', message, origin: { source: 'json', file } });
  }
  return { folders, configs, mappings: matching(['custom-environment-variables']) };
}

/** Warns of an environment or an instance that no file is named for. In strict mode, that is an error. */
export function checkStrictness(host: Host, inputs: readonly Input[]): void {
  if (parameter(host, 'SUPPRESS_STRICTNESS_CHECK')) return;
  const names = inputs.map(({ name }) => basename(name));
  const { variable, environments } = environmentsOf(host);
  const problems: string[] = [];
  for (const environment of environments) {
    const subject = `${variable} value of '${environment}'`;
    const hasFile = names.some((name) => name.startsWith(`${environment}.`) || name.startsWith(`${environment}-`));
    if (environment === 'default' || environment === 'local') {
      problems.push(`${subject} is ambiguous: those files load in every environment. Choose another name`);
    } else if (!hasFile && environment !== 'development' && environment !== '') {
      problems.push(`${subject} did not match any deployment config file names. Check it, or add ${environment}.json`);
    }
  }
  const instance = parameter(host, 'NODE_APP_INSTANCE');
  if (instance && !names.some((name) => name.includes(instance))) {
    const subject = `NODE_APP_INSTANCE value of '${instance}'`;
    problems.push(`${subject} did not match any instance config file names. Check it, or add default-${instance}.json`);
  }

  const issues = problems.map((message) => ({ code: 'UNKNOWN_ENVIRONMENT', message }));
  const isStrict = ['1', 'true'].includes(host.env.NODE_CONFIG_STRICT_MODE ?? '');
  if (isStrict && issues.length > 0) throw new ConfigError(issues, ['NODE_CONFIG_STRICT_MODE is on']);
  issues.forEach((issue) => host.warn(issue));
}

function environmentsOf(host: Host): { variable: string; environments: string[] } {
  const variable = parameter(host, 'NODE_CONFIG_ENV') ? 'NODE_CONFIG_ENV' : 'NODE_ENV';
  return { variable, environments: (parameter(host, variable) ?? 'development').split(',') };
}

/** The names of the files without their extensions, weakest first. */
function stemsOf(host: Host): string[] {
  const { environments } = environmentsOf(host);
  const machine = parameter(host, 'HOST') ?? parameter(host, 'HOSTNAME') ?? hostname();
  const machines = machine ? [machine.split('.')[0]!, machine] : [];
  const inEachEnvironment = (stems: readonly string[]): string[] =>
    environments.flatMap((environment) => stems.flatMap((stem) => [stem, `${stem}-${environment}`]));
  const stems = ['default', ...environments, ...inEachEnvironment(machines), ...inEachEnvironment(['local'])];
  const instance = parameter(host, 'NODE_APP_INSTANCE');
  return instance ? stems.flatMap((stem) => [stem, `${stem}-${instance}`]) : stems;
}

function namesIn(folder: string, host: Host): string[] {
  try {
    return readdirSync(resolve(host.cwd, folder));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const message = `the folder ${folder} cannot be read (${code}), and is skipped. Check NODE_CONFIG_DIR`;
    if (code !== 'ENOENT') host.warn({ code: 'FILE_UNREADABLE', message });
    return [];
  }
}
