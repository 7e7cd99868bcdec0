import type { Context } from '@layerconf/core';

export const DEFAULT_ENVIRONMENT = 'development';
/** The variables that choose the environment, the stronger first. */
export const CHOOSERS: readonly string[] = ['APP_ENV', 'NODE_ENV'];

/** The environment whose files are read. */
export interface Environment {
  readonly name: string;
  /** The option or the variable that asked for it. */
  readonly askedBy?: string;
}

/** The environment that the option chooses, or else the variables. */
export function environmentOf(option: string | undefined, env: Context['env']): Environment {
  // On Windows, `set NODE_ENV=production && node app.js` leaves a space.
  if (option?.trim()) return { name: option.trim(), askedBy: 'the environment option' };
  const askedBy = CHOOSERS.find((variable) => env[variable]?.trim());
  return askedBy ? { name: env[askedBy]!.trim(), askedBy } : { name: DEFAULT_ENVIRONMENT };
}
