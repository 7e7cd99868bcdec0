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
  Origin,
  Position,
  Provider,
  ResolveContext,
  Source,
} from './contracts';
export { ConfigError, formatIssue, formatOrigin, printable, type ConfigIssue } from './errors';
export { concat, isLiteral, layer, literal, type Concat, type Literal, type LiteralOptions } from './markers';
export type { AppConfigBuilderOptions, BuildInput, BuildOptions } from './options';
export { parseBoolean, parseJson, parseNumber } from './readings';
export type { SchemaOutput, StandardSchema } from './standard-schema';
