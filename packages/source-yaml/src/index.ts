export type { YamlValue } from './scan';
export { parseYamlLayer, scanYaml, YamlSource, YamlSource as AppConfigSourceYaml } from './yaml-source';
export type { FileSourceOptions as YamlSourceOptions } from '@layerconf/file';
