import * as parts from './shape-parts';
import type { Part, Read } from './shape-parts';

/** One of arktype's nodes. Its JSON Schema leaves out metadata, and whether other keys are kept. */
interface Ark {
  readonly kind: string;
  readonly meta?: unknown;
  readonly resolution?: Ark;
  readonly inner: {
    readonly unit?: unknown;
    readonly domain?: string | Ark;
    readonly proto?: unknown;
    readonly divisor?: unknown;
    readonly branches?: readonly Ark[];
    readonly morphs?: readonly unknown[];
    readonly declaredOut?: Ark;
    readonly structure?: Structure;
  };
}

interface Structure {
  readonly props: readonly { key: string | symbol; kind: string; value: Ark; inner: { default?: unknown } }[];
  readonly index?: readonly { value: Ark }[];
  readonly sequence?: { element: Ark };
  readonly undeclared?: string;
}

export function readArktype(node: unknown, read: Read): Part {
  return parts.withMetadata(structureOf(node as Ark, read), (node as Ark).meta);
}

function structureOf({ kind, inner, resolution }: Ark, read: Read): Part {
  const { branches, morphs, structure, domain } = inner;
  if (kind === 'alias') return read(resolution);
  if (kind === 'unit') return parts.oneOf([inner.unit]);
  if (branches) return parts.union(branches.map(read));
  if (morphs) return parts.piped(read(morphs[0]), read(inner.declaredOut ?? morphs.at(-1)));
  if (inner.proto === Array) return parts.listOf([]);
  if (!structure)
    return inner.divisor
      ? parts.typed('integer')
      : typeof domain === 'string'
        ? parts.typed(domain)
        : read(domain ?? inner.proto);
  if (structure.sequence) return parts.listOf([read(structure.sequence.element)]);

  const keys = new Map<string, Part>();
  for (const { key, kind, value, inner } of structure.props) {
    const part = { ...read(value), optional: kind === 'optional' };
    if (typeof key === 'string') keys.set(key, 'default' in inner ? parts.withDefault(part, inner.default) : part);
  }
  const rest = structure.index ? parts.union(structure.index.map(({ value }) => read(value))) : undefined;
  return { ...parts.typed('object'), keys, rest: rest ?? (structure.undeclared ? undefined : parts.UNDECLARED) };
}
