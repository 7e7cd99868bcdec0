export const MAX_DEPTH = 100;
export const MAX_VALUES = 1_000_000;
export const MAX_TEXT = 64 * 1024 * 1024;

export const LIMITS = {
  depth: `is nested more than ${MAX_DEPTH} levels deep, or holds itself. Flatten it`,
  chain: `leads through more than ${MAX_DEPTH} references. Shorten the chain`,
  values: 'takes the config past 1,000,000 values, with aliases and references expanded. Repeat less',
  text: 'takes the config past 64 MiB of text, with aliases and references expanded. Repeat less',
} as const;
