export { AppConfig } from './app-config';
/** @internal */
export { Built } from './app-config';
export type { Explanation } from './explain';
