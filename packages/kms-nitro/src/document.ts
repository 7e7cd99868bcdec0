import type { IncomingMessage } from 'node:http';
import { fault, issueOf } from './errors';
import type { DocumentRequest, NitroAttestationOptions } from './options';
import { unlessAborted } from './shared-task';

const DEFAULT_ENDPOINT = 'http://localhost:50123/api/v1/attestation/report';
const MAX_DOCUMENT_BYTES = 262_144;
// Anjuna takes 1,024, but AWS's rules for validating a document allow only this.
const MAX_USER_DATA_BYTES = 512;
const MAX_TIMER_MS = 2 ** 31 - 1;

const invalid = (message: string): Error => fault('ATTESTATION_INIT_FAILED', message);

/** Gets attestation documents, from an endpoint or a function. */
export class DocumentSource {
  /** The endpoint as it may be shown. */
  readonly endpoint: string | null;
  readonly #get: NonNullable<NitroAttestationOptions['document']>;
  readonly #timeout: number;
  readonly #userData: Buffer | undefined;

  constructor({ endpoint, document, timeout = 10_000, userData }: NitroAttestationOptions) {
    if (typeof timeout !== 'number' || !(timeout > 0))
      throw invalid('The attestation timeout must be a positive number of milliseconds');
    this.#timeout = Math.min(timeout, MAX_TIMER_MS);
    if (userData !== undefined && typeof userData !== 'string' && !ArrayBuffer.isView(userData))
      throw invalid('userData must be a string or bytes');
    this.#userData = userData?.length ? Buffer.from(userData) : undefined;
    if ((this.#userData?.length ?? 0) > MAX_USER_DATA_BYTES)
      throw invalid(`userData can hold at most ${MAX_USER_DATA_BYTES} bytes`);

    if (document !== undefined) {
      if (typeof document !== 'function' || endpoint !== undefined)
        throw invalid('Give either an attestation endpoint, or a function as document');
      this.endpoint = null;
      this.#get = document;
    } else {
      const text = String(endpoint ?? DEFAULT_ENDPOINT);
      if (!/^https?:\/\//i.test(text) || !URL.canParse(text))
        throw invalid('The attestation endpoint must be an http:// or https:// URL');
      const url = new URL(text);
      this.endpoint = url.origin + url.pathname;
      this.#get = (request) => download(url, request);
    }
  }

  async get(publicKey: Buffer, cancelled: AbortSignal): Promise<Uint8Array> {
    const nonce = (await import('node:crypto')).randomBytes(24);
    cancelled.throwIfAborted();
    const controller = new AbortController();
    const { signal } = controller;
    const cancel = (): void => controller.abort(cancelled.reason);
    const timer = setTimeout(() => controller.abort(unusable(`no answer in ${this.#timeout} ms`)), this.#timeout);
    cancelled.addEventListener('abort', cancel);
    try {
      const pending = Promise.resolve(this.#get({ publicKey, nonce, userData: this.#userData, signal }));
      const document = await unlessAborted(signal, pending);
      if (!ArrayBuffer.isView(document) || !(document.length > 0) || document.length > MAX_DOCUMENT_BYTES)
        throw unusable(`a document is 1 to ${MAX_DOCUMENT_BYTES} bytes`);
      return document;
    } catch (error) {
      // Only a code or a name is taken from a foreign error: its message may hold anything.
      const { code, name } = Object(error) as NodeJS.ErrnoException;
      const reason = issueOf(error)?.message ?? /^\w{1,64}$/.exec(code ?? name ?? '')?.[0] ?? 'it failed';
      throw fault(
        'ATTESTATION_FETCH_FAILED',
        `No attestation document came from ${this.endpoint ?? 'the document function'} (${reason}). Attestation works only inside an enclave`,
      );
    } finally {
      clearTimeout(timer);
      cancelled.removeEventListener('abort', cancel);
    }
  }
}

const unusable = (reason: string): Error => fault('ATTESTATION_FETCH_FAILED', reason);

async function download(endpoint: URL, { signal, ...fields }: DocumentRequest): Promise<Buffer> {
  const url = new URL(endpoint);
  for (const [name, bytes] of Object.entries(fields)) {
    // Padded, which Node's own base64url is not: strict decoders ask for the padding.
    if (bytes)
      url.searchParams.set(name, Buffer.from(bytes).toString('base64').replaceAll('+', '-').replaceAll('/', '_'));
  }
  const { get } = url.protocol === 'https:' ? await import('node:https') : await import('node:http');
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    get(url, { signal, agent: false, headers: { accept: 'application/octet-stream' } }, resolve).on('error', reject);
  });
  if (response.statusCode !== 200) {
    response.destroy();
    throw unusable(`HTTP ${response.statusCode}`);
  }
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    if ((size += chunk.length) > MAX_DOCUMENT_BYTES) break;
  }
  return Buffer.concat(chunks);
}
