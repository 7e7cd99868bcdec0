import { ConfigError, type ConfigIssue } from '@layerconf/core';

export const fault = (code: string, message: string): ConfigError => new ConfigError({ code, message });

export const issueOf = (error: unknown): ConfigIssue | undefined =>
  error instanceof ConfigError ? error.issues[0] : undefined;
