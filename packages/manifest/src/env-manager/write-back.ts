import type { AppConfig, ConfigIssue } from '@layerconf/core';
import type { Binding } from '../yaml/checks';

const written = new Set<string>();

/** Puts each value into `process.env` under its `source`. */
export function writeBack(config: AppConfig, bindings: readonly Binding[], warn: (issue: ConfigIssue) => void): void {
  for (const { name, variable } of bindings) {
    const value = config.get([name]);
    if (!variable.source || value === undefined || value === null) continue;
    const text = typeof value === 'object' ? JSON.stringify(value) : String(value);
    if (text.includes('\0')) {
      const message = 'holds a NUL character, where process.env would cut it, so it is not written there';
      warn({ code: 'NOT_WRITTEN', message, path: name });
    } else {
      process.env[variable.source] = text;
      written.add(variable.source);
    }
  }
}

export function deleteWritten(): void {
  for (const name of written) delete process.env[name];
  written.clear();
}
