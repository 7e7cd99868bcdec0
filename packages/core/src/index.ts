export { AppConfig, type SourceStatus } from './app-config';
export { AppConfigBuilder } from './builder';
export type {
  AppConfigProvider,
  AppConfigSource,
  Awaitable,
  Cipher,
  ConfigObject,
  Context,
  KeyPath,
  Layer,
  LayerOptions,
  LoadContext,
  ObjectVisitorMeta,
  OnChange,
  Origin,
  Position,
  Provider,
  ResolveContext,
  Source,
  SyncLoadContext,
  SyncResolveContext,
  ValueDetails,
} from './contracts';
export { ConfigError, formatIssue, formatOrigin, printable, type ConfigIssue } from './errors';
export type { Explanation } from './explain';
export {
  concat,
  fromVariable,
  isLiteral,
  layer,
  literal,
  type Concat,
  type FromVariable,
  type Literal,
  type LiteralOptions,
  type VariableOptions,
} from './markers';
export type { AppConfigBuilderOptions, BuildInput, BuildOptions } from './options';
export { isPlainObject, pathMatcher } from './paths';
export { parseBoolean, parseJson, parseNumber } from './readings';
export { looksSecret } from './secrets';
export type { SchemaOutput, Shape, StandardSchema } from './standard-schema';
export { escapeReferences, hasReferences, unescapeReferences } from './syntax';
export { hasSyncForm, withoutWaiting } from './sync';
