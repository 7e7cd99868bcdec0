type Env = Record<string, string | undefined>;

/** Notices writes to the environment. It keeps names alone, since the values may be real secrets. */
export class EnvGuard {
  readonly written = new Set<string>();
  readonly #before: Env = { ...process.env };

  /** Notes how `process.env` differs from what it was. */
  look(): void {
    for (const name of this.#changed()) this.written.add(`process.env.${name}`);
  }

  restore(): void {
    this.look();
    for (const name of this.#changed()) {
      if (this.#before[name] === undefined) delete process.env[name];
      else process.env[name] = this.#before[name];
    }
  }

  /** A view of `env` that notes writes: in an application, a context's `env` is `process.env`. */
  view(env: Env): Env {
    const note = (name: string | symbol): boolean => Boolean(this.written.add(`context.env.${String(name)}`));
    return new Proxy(env, {
      defineProperty: (target, name, value) => note(name) && Reflect.defineProperty(target, name, value),
      deleteProperty: (target, name) => note(name) && Reflect.deleteProperty(target, name),
    });
  }

  #changed(): string[] {
    return Object.keys({ ...this.#before, ...process.env }).filter((name) => this.#before[name] !== process.env[name]);
  }
}
