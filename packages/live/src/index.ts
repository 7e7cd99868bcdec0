export { LiveConfig, watch, type ConfigChange } from './live-config';
export type { WatchOptions } from './options';
