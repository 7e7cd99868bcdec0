export { isReference, References, type Part, type Reference } from './references';
export { escapeReferences, hasReferences, isField, unescapeReferences } from './syntax';
