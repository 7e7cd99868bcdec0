import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { EnvGuard } from './env-guard';
import type { Sandbox } from './fixtures';
import { Reading, readSync, type SyncOutcome } from './reading';
import type { Subject } from './subject';

/** What an adapter did wrong, and what to do about it. */
export interface Breach {
  readonly problem: string;
  readonly fix: string;
}

/** A fixture that nothing else has touched. */
export interface Trial extends Subject {
  readonly timeout: number;
  readonly cwd: string;
  read(...keys: string[]): Reading;
  readSync(...keys: string[]): SyncOutcome;
}

/** Runs `work` on a new fixture. */
export type WithTrial = <T>(work: (trial: Trial) => Promise<T>) => Promise<T>;

export type Rule = (withTrial: WithTrial) => Promise<Breach[]>;

export function trials(setup: (sandbox: Sandbox) => Promise<Subject>, timeout: number, guard: EnvGuard): WithTrial {
  return async (work) => {
    const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'layerconf-check-')));
    const env = {};
    const readings: Reading[] = [];
    let fixture: Subject['fixture'] | undefined;
    try {
      const subject = await setup({ cwd, env });
      fixture = subject.fixture;
      const read = (...keys: string[]): Reading => {
        const reading = new Reading(subject, keys, { cwd, env: guard.view(env), timeout }, () => guard.look());
        readings.push(reading);
        return reading;
      };
      return await work({
        ...subject,
        timeout,
        cwd,
        read,
        readSync: (...keys) => readSync(subject, keys, { cwd, env: guard.view(env) }),
      });
    } finally {
      guard.look();
      for (const reading of readings) reading.cancel();
      try {
        await fixture?.close?.();
      } finally {
        rmSync(cwd, { recursive: true, force: true });
      }
    }
  };
}

/** What the promise gives, or `undefined` if it takes longer than `ms`. */
export async function within<T>(ms: number, promise: Promise<T>): Promise<T | undefined> {
  const timer = new AbortController();
  try {
    return await Promise.race([promise, sleep(ms, undefined, { signal: timer.signal })]);
  } finally {
    timer.abort();
  }
}
