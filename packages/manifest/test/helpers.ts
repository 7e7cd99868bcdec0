import { join } from 'node:path';
import { AppConfigBuilder, type ConfigIssue } from '@layerconf/core';
import { _resetSingleton, addManifest, ConfigManager, type ConfigManagerOptions } from '@layerconf/manifest';
import { startSecretManager, type SecretManagerSimulator } from '@layerconf/testing';
import { folder } from '../../dev/test-helpers';

type Files = Record<string, string | Uint8Array>;
type Env = Record<string, string>;

/** Builds `config.yaml` among these files, with `env` as the whole environment. */
export function build(files: Files, env: Env = {}, options: ConfigManagerOptions = {}) {
  const cwd = folder({ 'package.json': '{}', ...files });
  return addManifest(new AppConfigBuilder({ cwd, env, onWarning() {} }), 'config.yaml', options).build();
}

export const valuesOf = async (...given: Parameters<typeof build>) => (await build(...given)).toObject();

export const manifestIn = (files: Files) => join(folder({ 'package.json': '{}', ...files }), 'config.yaml');

export async function loaded(files: Files, options?: ConfigManagerOptions) {
  const manager = new ConfigManager(manifestIn(files), options);
  await manager.load();
  return manager;
}

export const summary = ({ code, path, origin }: ConfigIssue) => [code, path, origin?.line];

/** Gives each test a `process.env` of its own, and keeps what it logs. */
export function isolateProcess() {
  const output = { warnings: [] as string[], logs: [] as string[] };
  beforeEach(() => {
    const { METADATA_SERVER_DETECTION, AWS_EC2_METADATA_DISABLED } = process.env;
    jest.replaceProperty(process, 'env', { METADATA_SERVER_DETECTION, AWS_EC2_METADATA_DISABLED });
    Object.assign(output, { warnings: [], logs: [] });
    jest.spyOn(console, 'warn').mockImplementation((line) => output.warnings.push(line));
    jest.spyOn(console, 'log').mockImplementation((line) => output.logs.push(line));
  });
  afterEach(() => {
    _resetSingleton();
    jest.restoreAllMocks();
  });
  return output;
}

/** A new simulator for each test. */
export function simulated() {
  const current = {} as { gcp: SecretManagerSimulator; clientOptions: object };
  beforeEach(async () => {
    current.gcp = await startSecretManager({ projectId: 'shop' });
    current.clientOptions = current.gcp.clientOptions;
  });
  afterEach(() => current.gcp.close());
  return current;
}
