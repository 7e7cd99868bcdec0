import { isConcat, isFromVariable, isLiteral } from '../markers';
import { isReference, type References } from '../references';
import { losslessScalar } from '../tree';
import { mergeChildren, readStack, type Stack } from './merge';

/** What a stack would give, as far as that can be told without fetching anything. */
export function preview(stack: Stack, concat: boolean, references: References): unknown {
  const top = stack.at(-1);
  if (!top) return undefined;
  if (isFromVariable(top.value)) return preview(stack.slice(0, -1), concat, references);
  if (isConcat(top.value)) return top.value.pieces.map((piece) => (isLiteral(piece) ? piece.value : piece)).join('');
  const [part, more] = references.of(top) ?? [];
  if (isReference(part) && more === undefined && !top.layer.variables) {
    const [fallback, rest] = part.fallback ?? [];
    const typed = part.provider !== 'self' && part.provider.json && !part.filters?.includes('string');
    if (typeof fallback === 'string' && rest === undefined) return typed ? losslessScalar(fallback) : fallback;
    return preview(stack.slice(0, -1), concat, references) ?? top.value;
  }
  if (!top.children) return top.value;
  const { winners } = readStack(stack, concat, (entry) => entry);
  const pairs = mergeChildren(winners).map((inner) => [inner[0]!.key, preview(inner, concat, references)] as const);
  if (winners[0]!.isList) return pairs.map(([, value]) => value);
  return Object.fromEntries(pairs.filter(([, value]) => value !== undefined));
}
