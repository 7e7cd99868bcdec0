export { Follower, type Scope } from './follow';
export { Resolver } from './resolver';
export { atOnce, whenReady } from './waiting';
