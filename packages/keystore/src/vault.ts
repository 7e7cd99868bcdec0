import { createCipheriv, createDecipheriv, randomBytes, randomFillSync } from 'node:crypto';

const NONCE_BYTES = 12;
const TAG_BYTES = 16;
// Unlike UTF-8, it carries every JavaScript string unchanged.
const ENCODING = 'utf16le';

/** Texts by name, in buffers that can be wiped, under a key of its own. */
export class Vault {
  readonly #boxes = new Map<string, Buffer>();
  #key?: Buffer;

  constructor(private readonly encrypted: boolean) {}

  has(name: string): boolean {
    return this.#boxes.has(name);
  }

  names(): string[] {
    return [...this.#boxes.keys()];
  }

  set(name: string, text: string): void {
    // Not from Node's shared pool, which other code can read through any buffer that it is given.
    const bytes = Buffer.alloc(text.length * 2);
    bytes.write(text, ENCODING);
    this.#boxes.get(name)?.fill(0);
    this.#boxes.set(name, this.encrypted ? this.#lock(bytes) : bytes);
  }

  get(name: string): string {
    const box = this.#boxes.get(name)!;
    if (!this.encrypted) return box.toString(ENCODING);
    const decipher = createDecipheriv('aes-256-gcm', this.#key!, box.subarray(0, NONCE_BYTES));
    const bytes = decipher.setAuthTag(box.subarray(-TAG_BYTES)).update(box.subarray(NONCE_BYTES, -TAG_BYTES));
    try {
      decipher.final();
      return bytes.toString(ENCODING);
    } finally {
      bytes.fill(0);
    }
  }

  delete(name: string): void {
    this.#boxes.get(name)?.fill(0);
    this.#boxes.delete(name);
  }

  /** Wipes every text, and the key. The next text gets a new key. */
  clear(): void {
    for (const name of this.names()) this.delete(name);
    this.#key?.fill(0);
    this.#key = undefined;
  }

  #lock(bytes: Buffer): Buffer {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv('aes-256-gcm', (this.#key ??= randomFillSync(Buffer.alloc(32))), nonce);
    const box = Buffer.concat([nonce, cipher.update(bytes), cipher.final(), cipher.getAuthTag()]);
    bytes.fill(0);
    return box;
  }
}
