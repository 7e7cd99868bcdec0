export { Entry, type LayerFacts, type Trace } from './entry';
export { Budget, LIMITS, MAX_DEPTH } from './limits';
export { losslessScalar, parseBoolean, parseJson, parseNumber, parseStructure } from './readings';
export { Setting } from './setting';
export { textOf, Tree } from './tree';
