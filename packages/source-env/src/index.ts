export { EnvSource, type EnvSourceOptions } from './env-source';
export { variableName } from './names';
export type { VariableNames } from './mapping';
