import type { ConfigIssue, ConfigObject, Layer, LayerOptions } from './contracts';

const LAYER = Symbol.for('layerconf.layer');
const LITERAL = Symbol.for('layerconf.literal');
const CONCAT = Symbol.for('layerconf.concat');
const VARIABLE = Symbol.for('layerconf.variable');

/** What a literal can say about its value. */
export interface LiteralOptions {
  /** Mask it. */
  readonly secret?: boolean;
  /** The value as it was written, such as `01890` for the number 1890. */
  readonly text?: string;
  /** It may be ciphertext: resolve it if a cipher, or a secret provider's pattern, takes its whole text. */
  readonly unseal?: boolean;
}

/** A value that is not scanned for references. Made by `literal()`. */
export interface Literal extends LiteralOptions {
  readonly value: unknown;
}

/** One text made of pieces. Made by `concat()`. */
export interface Concat {
  readonly pieces: readonly (string | Literal)[];
}

/** How a variable becomes a value. */
export interface VariableOptions {
  /** Reads the real environment alone, and no dotenv source. */
  readonly realOnly?: boolean;
  /** Turns its text, once decrypted and resolved, into the value, or into `undefined` to leave the key unset. */
  readonly read?: (text: string, place: () => Pick<ConfigIssue, 'path' | 'origin'>) => unknown;
}

/** The value of a variable. Made by `fromVariable()`. */
export interface FromVariable extends VariableOptions {
  readonly name: string;
}

/** Wraps values with what a source knows about them. */
export function layer(values: ConfigObject, options: LayerOptions = {}): Layer {
  return { ...options, values, [LAYER]: true } as Layer;
}

/** Wraps a value so that nothing in it is scanned for references. */
export function literal(value: unknown, options: LiteralOptions = {}): Literal {
  // With the brand first, all literals share one hidden class, and take a quarter of the memory.
  return { [LITERAL]: true, ...options, value } as Literal;
}

/** One text made of pieces: strings, each scanned for references by itself, and literals. */
export function concat(pieces: readonly (string | Literal)[]): Concat {
  return { pieces, [CONCAT]: true } as Concat;
}

/** The value of a variable, with its origin and secrecy. If it is not set, the layer does not set the key. */
export function fromVariable(name: string, options: VariableOptions = {}): FromVariable {
  return { [VARIABLE]: true, ...options, name } as FromVariable;
}

const has = (value: unknown, brand: symbol): boolean => typeof value === 'object' && value !== null && brand in value;

export const isConcat = (value: unknown): value is Concat => has(value, CONCAT);
export const isFromVariable = (value: unknown): value is FromVariable => has(value, VARIABLE);
export const isMarker = (value: object): boolean => CONCAT in value || VARIABLE in value;

/** Whether `layer()` made this value. */
export const isLayer = (value: unknown): value is Layer => has(value, LAYER);

/** Whether `literal()` made this value. */
export const isLiteral = (value: unknown): value is Literal => has(value, LITERAL);
