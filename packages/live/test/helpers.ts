import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { AppConfigBuilder } from '@layerconf/core';
import { watch } from '@layerconf/live';
import { FileProvider } from '@layerconf/provider-file';
import { YamlSource } from '@layerconf/source-yaml';
import { folder } from '../../dev/test-helpers';

const opened = [];
afterEach(() => {
  opened.splice(0).forEach((live) => live.close());
  jest.useRealTimers();
  jest.restoreAllMocks();
});

/** Watches, and records the events. */
export async function record(builder, options = {}) {
  const live = await watch(builder, { settle: 20, ...options });
  opened.push(live);
  const [changes, errors] = [[], []];
  live.on('change', (change) => changes.push(change)).on('error', (error) => errors.push(error));
  return { live, changes, errors, reaches: (values) => until(() => expect(live.current.toObject()).toEqual(values)) };
}

/** A folder, and a builder of its config.yaml and local.yaml. */
export function project(files, options = {}) {
  const dir = folder(files);
  const warnings = [];
  const builder = new AppConfigBuilder({ cwd: dir, onWarning: (warning) => warnings.push(warning), ...options })
    .addSource(new YamlSource('config.yaml'))
    .addSource(new YamlSource('local.yaml'))
    .addProvider(new FileProvider());
  const path = (name) => join(dir, name);
  return { builder, warnings, path, write: (name, text) => writeFileSync(path(name), text) };
}

/** Waits until the assertion holds. */
export async function until(assertion) {
  for (let tries = 0; ; tries++) {
    try {
      return assertion();
    } catch (error) {
      if (tries === 2000) throw error;
      await sleep(10);
    }
  }
}

/** Stops the clock, but not file events or `sleep`, so that a loaded machine cannot make time pass. */
export function stopClock() {
  jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate', 'queueMicrotask'] });
  return async function pass(ms) {
    await sleep(5);
    await turns();
    jest.advanceTimersByTime(ms);
    await turns();
  };
}

/** Enough turns of the event loop for a build that waits on nothing. */
export async function turns() {
  for (let turn = 0; turn < 10; turn++) await new Promise((resolve) => setImmediate(resolve));
}

/** A provider whose calls can be held up. */
export function gate() {
  const provider = {
    scheme: 'gate',
    value: 'v1',
    calls: 0,
    held: undefined,
    async resolve(_ref, { signal }) {
      const { value, held } = provider;
      provider.calls++;
      if (held) await new Promise((release) => held.push({ release, signal }));
      return value;
    },
  };
  return provider;
}
