import type { SecretManagerServiceClient } from '@google-cloud/secret-manager';
import { explain, fault, type Method } from './errors';
import type { GcpClient } from './options';

export type Request =
  | { readonly name: string }
  | { readonly parent: string; readonly filter: string; readonly pageSize: number; readonly pageToken: string };

/** One try at a call: it may take `ms`, and is given up when `signal` aborts. */
export interface Attempt {
  readonly signal: AbortSignal;
  readonly ms: number;
}

type Send = (request: Request, options: object) => PromiseLike<readonly unknown[]> & { cancel?(): void };

/** The client class alone. The package's index also loads the beta client and 750 kB of message classes. */
export async function loadClientClass(): Promise<typeof SecretManagerServiceClient> {
  try {
    return (await import('@google-cloud/secret-manager/build/src/v1/index.js')).SecretManagerServiceClient;
  } catch {
    try {
      return (await import('@google-cloud/secret-manager')).SecretManagerServiceClient;
    } catch {
      throw fault('GCP_FAILED', 'The SDK could not be loaded. Install it: npm install @google-cloud/secret-manager');
    }
  }
}

/**
 * The SDK's methods log the secret's bytes under GOOGLE_SDK_NODE_LOGGING, and drop the `cancel` of the call that they
 * wrap, so that call is used. A method that was put on the client itself, such as a test's stub, comes first.
 */
function senderOf(client: GcpClient, method: Method): Send {
  const inner = (client as { innerApiCalls?: Partial<Record<Method, Send>> }).innerApiCalls?.[method];
  if (inner && !Object.hasOwn(client, method)) return inner;
  const own = client[method] as Send | undefined;
  if (!own) throw fault('GCP_FAILED', `The client has no ${method} method. Give a SecretManagerServiceClient`);
  return own.bind(client);
}

/** Makes one call, with none of the SDK's retries, which overshoot a deadline and hide why they failed. */
export async function send(
  client: GcpClient,
  method: Method,
  request: Request,
  { signal, ms }: Attempt,
): Promise<readonly unknown[]> {
  const sender = senderOf(client, method);
  const routing = new URLSearchParams('name' in request ? { name: request.name } : { parent: request.parent });
  const headers = { 'x-goog-request-params': routing.toString() };
  let call: ReturnType<Send> | undefined;
  const cancel = (): void => call?.cancel?.();
  signal.throwIfAborted();
  signal.addEventListener('abort', cancel);
  try {
    call = sender(request, { retry: null, timeout: ms, autoPaginate: false, otherArgs: { headers } });
    return await call;
  } catch (error) {
    throw explain(error, method);
  } finally {
    signal.removeEventListener('abort', cancel);
  }
}
