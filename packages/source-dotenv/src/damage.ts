import { ConfigError, type Origin } from '@layerconf/core';
import { positionsIn } from '@layerconf/file';
import type { DotenvValue } from './scan';

const CONFLICT = /^(?:<{7}|>{7}|\|{7})(?: |$)/gm;

/** The signs of a block of base64 lines. Its last line ends in `=`, so it would become a name, which is printed. */
const BLOCK = [
  /-----BEGIN [A-Z\d ]{1,40}-----(?=[ \t\\n]*[\r\n]+[ \t]*(?:[A-Za-z\d+/]{40}[A-Za-z\d+/]*={0,2}[ \t\\n]*$|Proc-Type:))/gm,
  /^[ \t]*-----END [A-Z\d ]{1,40}-----/gm,
  /^[A-Za-z\d+/]{64}(?:[A-Za-z\d+/]{12})?\r?\n(?=[A-Z\d]*[a-z])[A-Za-z\d]+==?$/gm,
];

/** Fails on lines that cannot be passed over, because the assignments around them are not what was meant. */
export function refuseDamage(text: string, values: readonly DotenvValue[], origin: Origin): void {
  const refuse = (signs: readonly RegExp[], code: string, message: string): void => {
    const offset = Math.min(...signs.map((sign) => firstUnquoted(sign, text, values)));
    if (offset === Infinity) return;
    throw new ConfigError({ code, message, origin: { ...origin, ...positionsIn(text)(offset) } });
  };
  refuse([CONFLICT], 'CONFLICT_MARKER', "this is a merge's conflict marker. Keep one side, and remove the markers");
  refuse(
    BLOCK,
    'UNQUOTED_BLOCK',
    'a PEM or base64 block of several lines needs quotes. Put " before its first line and after its last',
  );
}

function firstUnquoted(sign: RegExp, text: string, values: readonly DotenvValue[]): number {
  let next = 0;
  for (const { index } of text.matchAll(sign)) {
    while (values[next] && values[next]!.end <= index) next++;
    const value = values[next];
    if (!value || value.start > index || value.style === 'plain') return index;
  }
  return Infinity;
}
