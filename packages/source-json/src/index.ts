export { JsonSource, JsonSource as AppConfigSourceJson, parseJsonLayer, scanJson } from './json-source';
export type { FileSourceOptions as JsonSourceOptions } from '@layerconf/file';
