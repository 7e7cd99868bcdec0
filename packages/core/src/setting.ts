import type { Entry } from './entry';
import { ConfigError } from './errors';
import { LIMITS, MAX_DEPTH } from './limits';
import { isLiteral } from './markers';
import { childrenOf, mapChildren, pathOf, toPlain, type Children } from './paths';
import { MASK, OPEN, KNOWN, type Secrecy, type SecretNames } from './secrets';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');
const NONE: readonly Entry[] = [];

/** One value of the merged config, with all that is known about it. */
export class Setting {
  value: unknown;
  children?: Children<Setting>;
  /** The written text, where it is not `String(value)`. */
  text?: string;
  secrecy: Secrecy = OPEN;
  /** The entry that won. A value that a schema added has none. */
  entry?: Entry;
  /** The entries that lost, latest first. */
  overridden = NONE;
  /** Its references failed, so it has no value. */
  failed = false;
  /** Kept once it is frozen. */
  #holdsSecret?: boolean;

  constructor(
    readonly parent: Setting | undefined,
    readonly key: string | number,
  ) {}

  /** Whether it is a secret or has one beneath it. */
  holdsSecret(): boolean {
    if (this.secrecy > OPEN || !this.children) return this.secrecy > OPEN;
    return this.#holdsSecret ?? [...this.children.values()].some((child) => child.holdsSecret());
  }

  /** A fresh copy of the real values. */
  data(): unknown {
    return this.children ? toPlain(this.children, (child) => child.data()) : this.value;
  }

  /** A fresh copy, with secrets masked. */
  masked(): unknown {
    if (this.children) return toPlain(this.children, (child) => child.masked());
    return this.secrecy > OPEN && this.value !== undefined ? MASK : this.value;
  }

  /** Makes `value` the deeply frozen data. An object that holds a secret masks it when it is logged. */
  freeze(): unknown {
    if (!this.children) return this.value;
    this.#holdsSecret = this.secrecy > OPEN;
    const data = toPlain(this.children, (child) => {
      const value = child.freeze();
      this.#holdsSecret ||= child.holdsSecret();
      return value;
    });
    if (this.#holdsSecret) Object.defineProperty(data, INSPECT, { value: () => this.masked() });
    return (this.value = Object.freeze(data));
  }

  /** Every setting beneath this one that has none beneath it. */
  *leaves(): Generator<Setting> {
    for (const child of this.children?.values() ?? []) {
      if (child.children?.values().next().value) yield* child.leaves();
      else yield child;
    }
  }

  /** Takes a plain value in place of its own. What it holds has this setting's origin and secrecy, or more. */
  fill(raw: unknown, names: SecretNames, depth = 0): this {
    const value = isLiteral(raw) ? raw.value : raw;
    if (isLiteral(raw)) this.text = raw.text;
    const children = childrenOf(value);
    if (isLiteral(raw) && raw.secret) this.secrecy = KNOWN;
    else if (!children) this.secrecy = names.judgeValue(this, value, this.secrecy);
    if (children && depth >= MAX_DEPTH) throw this.#refuse('LIMIT', `This ${LIMITS.depth}`);
    this.value = children ? undefined : value;
    this.children =
      children &&
      mapChildren(children, (item, key) => {
        const child = new Setting(this, key);
        if (key === '__proto__') throw this.#refuse('FORBIDDEN_KEY', 'A key named __proto__ is not allowed. Rename it');
        child.entry = this.entry;
        child.secrecy = names.judge(child, this.secrecy);
        return child.fill(item, names, depth + 1);
      });
    return this;
  }

  /** A setting at the same place, with the same history and no value yet. */
  twin(): Setting {
    const { entry, overridden, secrecy } = this;
    return Object.assign(new Setting(this.parent, this.key), { entry, overridden, secrecy });
  }

  #refuse(code: string, message: string): ConfigError {
    return new ConfigError({ code, message, path: pathOf(this).join('.'), origin: this.entry?.origin() });
  }
}
