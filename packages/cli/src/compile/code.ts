import { isPlainObject } from '@layerconf/core';

const unicodeEscape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** A string literal of printable ASCII, which means the same in any encoding, and cannot end a `<script>`. */
export function stringCode(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1);
  const body = escaped.replace(/\\.|'/g, (mark) => (mark === '\\"' ? '"' : mark === "'" ? "\\'" : mark));
  return `'${body.replace(/[^ -~]|<(?=[/!])/g, unicodeEscape)}'`;
}

/** Writes values as JavaScript. Core's markers are objects with a `Symbol.for` brand, so they need no import. */
export class ValueWriter {
  readonly #brands = new Map<string, string>();

  /** The declarations of the brands that were written so far. */
  get brands(): string {
    return Array.from(this.#brands, ([key, name]) => `const ${name} = Symbol.for(${stringCode(key)});\n`).join('');
  }

  write(value: unknown, margin: string): string {
    if (typeof value === 'string') return stringCode(value);
    if (Array.isArray(value))
      return block(
        '[]',
        value.map((item) => this.write(item, `${margin}  `)),
        margin,
      );
    if (isPlainObject(value)) return block('{}', this.members(value, `${margin}  `), margin);
    return Object.is(value, -0) ? '-0' : String(value);
  }

  members(object: object, margin: string): string[] {
    const entries = Object.entries(object).filter(([, item]) => item !== undefined);
    return [
      ...entries.map(([key, item]) => `${keyCode(key)}: ${this.write(item, margin)}`),
      ...Object.getOwnPropertySymbols(object).map((brand) => `[${this.#nameOf(brand)}]: true`),
    ];
  }

  #nameOf(brand: symbol): string {
    const key = Symbol.keyFor(brand)!;
    this.#brands.set(key, key.replace(/\W/g, '_').toUpperCase());
    return this.#brands.get(key)!;
  }
}

/** An array or an object with each item on a line of its own, so that a change shows well in a diff. */
export function block([open, close]: string, items: readonly string[], margin: string): string {
  const lines = items.map((item) => `\n${margin}  ${item},`).join('');
  return `${open}${lines && `${lines}\n${margin}`}${close}`;
}

function keyCode(key: string): string {
  // Written plainly, this one would set the object's prototype.
  if (key === '__proto__') return `[${stringCode(key)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : stringCode(key);
}
