export { EnvSource, type EnvSourceOptions } from './env-source';
export { variableName } from './names';
