import type { ConfigError } from '@layerconf/core';
import { fault, hasCode } from './errors';

const ATTEMPT_MS = 5000;
const MAX_PAUSE_MS = 2000;
const ATTEMPTS_IN_OUTAGE = 4;

/** Runs `work` until it ends, `ms` pass or `parent` aborts. The signal that it gets cancels what is then pending. */
export async function within<T>(
  ms: number,
  parent: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  let stop = (): void => {};
  const stopped = new Promise<never>((_, reject) => {
    stop = () => {
      reject(
        fault('KMS_TIMEOUT', 'KMS did not answer in time. Check the network and the endpoint, or raise the timeout'),
      );
      controller.abort();
    };
  });
  const timer = setTimeout(stop, ms);
  parent?.addEventListener('abort', stop);
  try {
    if (parent?.aborted) stop();
    return await (controller.signal.aborted ? stopped : Promise.race([stopped, work(controller.signal)]));
  } finally {
    clearTimeout(timer);
    parent?.removeEventListener('abort', stop);
  }
}

/**
 * Repeats `attempt` through throttling and silence for `ms`, and a few times through an outage. The SDK's own
 * retries have no deadline, and give up after three, which is too few for a fleet that starts at once.
 */
export async function retrying<T>(
  ms: number,
  signal: AbortSignal | undefined,
  attempt: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const { setTimeout: sleep } = await import('node:timers/promises');
  const deadline = performance.now() + ms;
  let answered: ConfigError | undefined;
  for (let attempts = 1, outages = 0, patience = ATTEMPT_MS; ; attempts++) {
    try {
      return await within(Math.max(1, Math.min(patience, deadline - performance.now())), signal, attempt);
    } catch (error) {
      if (hasCode(error, 'KMS_TIMEOUT')) patience *= 2;
      else if (hasCode(error, 'KMS_THROTTLED')) answered = error as ConfigError;
      else if (hasCode(error, 'KMS_UNAVAILABLE', 'KMS_CONNECTION_ERROR') && ++outages < ATTEMPTS_IN_OUTAGE)
        answered = error as ConfigError;
      else throw error;
      // A last attempt that the deadline cut short must not hide why the earlier ones failed.
      const reason = answered ?? error;
      const pause = Math.random() * Math.min(MAX_PAUSE_MS, 50 * 2 ** attempts);
      if (performance.now() + pause >= deadline) throw reason;
      await sleep(pause, undefined, { signal }).catch(() => Promise.reject(reason));
    }
  }
}
