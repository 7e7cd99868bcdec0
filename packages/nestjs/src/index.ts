export { LiveConfig } from '@layerconf/live';
export { LayerconfModule } from './layerconf-module';
export type { LayerconfAsyncOptions, LayerconfModuleOptions, LayerconfOptions } from './options';
