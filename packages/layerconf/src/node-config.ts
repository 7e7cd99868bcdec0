import { loadNodeConfig } from './node-config/load';
import type * as types from './node-config/types';

/** The config of node-config's folder, files and variables. It is loaded by the first import. */
const config: types.Config = loadNodeConfig({ env: process.env, args: process.argv.slice(2), cwd: process.cwd() });

// The only way for an `export =` to carry types. The names with an I are those of `@types/config`.
// eslint-disable-next-line @typescript-eslint/no-namespace
declare namespace config {
  type Config = types.Config;
  type IConfig = types.Section;
  type IUtil = types.Util;
  type IConfigSource = types.ConfigSource;
}

export = config;
