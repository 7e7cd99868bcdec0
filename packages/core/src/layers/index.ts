export { load } from './load';
export { isPatch, mergeChildren, readStack, type Stack } from './merge';
export { isVariable, Variables } from './variables';
