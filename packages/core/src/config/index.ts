export { AppConfig, Built } from './app-config';
export type { Explanation } from './explain';
