export { JsonSource, JsonSource as AppConfigSourceJson, parseJsonLayer } from './json-source';
export { scanJson } from './scan';
export type { FileSourceOptions as JsonSourceOptions } from '@layerconf/file';
