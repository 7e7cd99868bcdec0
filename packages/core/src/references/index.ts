export { Filters, isField } from './filters';
export { isReference, References, type Part, type Reference } from './references';
export { escapeReferences, hasReferences, unescapeReferences } from './syntax';
