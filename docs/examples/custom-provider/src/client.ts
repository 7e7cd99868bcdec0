import { setTimeout as sleep } from 'node:timers/promises';
import { ConfigError } from '@layerconf/core';

export interface Secret {
  readonly value: string;
  readonly version: number;
}

export interface Call {
  readonly url: URL;
  readonly token: string;
  readonly signal: AbortSignal;
  /** The `Date.now()` time after which no retry starts. */
  readonly deadline: number;
}

interface Answer {
  readonly status: number;
  readonly body: Partial<Secret> & { readonly error?: string };
}

const PAUSES_MS = [100, 400];

export const fail = (code: string, message: string): ConfigError => new ConfigError({ code, message });

/** Gives `undefined` only if the store itself says that it has no such secret. */
export async function getSecret(call: Call): Promise<Secret | undefined> {
  let answer = await request(call);
  for (const pause of PAUSES_MS) {
    if (!isTemporary(answer) || Date.now() + pause >= call.deadline) break;
    await sleep(pause, undefined, { signal: call.signal });
    answer = await request(call);
  }
  if (!answer) throw fail('ACME_UNREACHABLE', 'the store cannot be reached. Check the url option and the network');

  const { status, body } = answer;
  const { value, version } = body;
  if (status === 200 && typeof value === 'string' && typeof version === 'number') return { value, version };
  // A wrong URL gives a 404 too, and must not start the application on its fallbacks.
  if (status === 404 && body.error === 'no_such_secret') return undefined;
  if (status === 401 || status === 403) throw fail('ACME_DENIED', 'access denied. The token needs the read scope');
  if (isTemporary(answer)) throw fail('ACME_UNAVAILABLE', `the store is failing (HTTP ${status}). Try again later`);
  throw fail('ACME_BAD_ANSWER', `the answer (HTTP ${status}) is not the store's. Check the url option`);
}

function isTemporary(answer: Answer | undefined): boolean {
  return !answer || answer.status === 429 || answer.status >= 500;
}

/** Drops what it catches: fetch may quote the token, and a JSON parser quotes the body. */
async function request({ url, token, signal }: Call): Promise<Answer | undefined> {
  const headers = { authorization: `Bearer ${token}` };
  const response = await fetch(url, { headers, signal, redirect: 'manual' }).catch(() => undefined);
  const body: unknown = await response?.json().catch(() => undefined);
  signal.throwIfAborted();
  return response && { status: response.status, body: Object(body) };
}
