import type { ResolveContext } from '@layerconf/core';
import type { Attempt } from './client';
import { codeOf, timedOut } from './errors';

/** How long before the build's deadline a call gives up, so that its own error is the one reported. */
const MARGIN_MS = 50;
const FIRST_ATTEMPT_MS = 5000;
const FIRST_PAUSE_MS = 200;
const MAX_PAUSE_MS = 4000;
const ATTEMPTS_WHEN_CORRUPT = 3;

/** Runs `work` until it ends, `ms` pass or `parent` aborts. The signal that it gets cancels what is then pending. */
async function within<T>(ms: number, parent: AbortSignal, work: (attempt: Attempt) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  let stop = (): void => {};
  const stopped = new Promise<never>((_, reject) => {
    stop = () => {
      reject(timedOut());
      controller.abort();
    };
  });
  const timer = setTimeout(stop, ms);
  parent.addEventListener('abort', stop);
  try {
    return await Promise.race([stopped, work({ signal: controller.signal, ms })]);
  } finally {
    clearTimeout(timer);
    parent.removeEventListener('abort', stop);
  }
}

function pause(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, ms);
    signal.addEventListener('abort', end);
  });
}

/** Repeats `work` through throttling, outage and silence until the build's deadline, and twice on damaged bytes. */
export async function retrying<T>(context: ResolveContext, work: (attempt: Attempt) => Promise<T>): Promise<T> {
  const { signal, deadline } = context;
  const left = (): number => deadline - MARGIN_MS - Date.now();
  // A reference that waited for its turn until the deadline failed for the reason that the others did.
  const build = await context.once('refusal', (): { refusal?: unknown } => ({}));
  let refusal: unknown;
  let patience = FIRST_ATTEMPT_MS;
  let corruptions = 0;

  for (let cap = FIRST_PAUSE_MS; !signal.aborted && left() > 0; cap = Math.min(2 * cap, MAX_PAUSE_MS)) {
    try {
      return await within(Math.min(patience, left()), signal, work);
    } catch (error) {
      const code = codeOf(error);
      if (code === 'GCP_TIMEOUT') patience *= 2;
      else if (code === 'GCP_QUOTA_EXCEEDED' || code === 'GCP_UNAVAILABLE') refusal = build.refusal = error;
      else if (code === 'GCP_CORRUPT' && ++corruptions < ATTEMPTS_WHEN_CORRUPT) refusal = error;
      else throw error;
    }
    if (signal.aborted || left() < MARGIN_MS) break;
    await pause(Math.random() * Math.min(cap, left()), signal);
  }
  signal.throwIfAborted();
  // A last attempt that the deadline cut short must not hide why the earlier ones failed.
  throw refusal ?? build.refusal ?? timedOut();
}
