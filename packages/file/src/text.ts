import type { Origin } from '@layerconf/core';

/** How a text is stored as bytes. */
export interface TextFormat {
  readonly encoding: string;
  /** Whether the bytes start with a byte-order mark. */
  readonly bom: boolean;
}

/** A file's text, with its line ends as they are and no byte-order mark, and how it was stored. */
export interface TextFile extends TextFormat {
  readonly text: string;
}

/** Settings for turning bytes into text. */
export interface DecodeOptions {
  /** One of Node's names, or a label such as `windows-1252`. A byte-order mark wins. Default: UTF-8 or UTF-16. */
  readonly encoding?: string;
  /** The place that an error names. */
  readonly origin?: Origin;
}
