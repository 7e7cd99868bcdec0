export { decodeText, encodeText, type DecodeOptions, type TextFile, type TextFormat } from './encoding';
export { FileSource, type FileSourceOptions } from './file-source';
export { positionsIn, type ParseOptions, type ScannedValue } from './positions';
export { readTextFile } from './read';
export { watchFile } from './watch';
export { writeFileAtomic, type WriteOptions } from './write';
