export { shapeOf } from './shape';
export { validate } from './validate';
