const DAY = 86_400_000;
// A month and a year have no one length. These are gcp-config's.
const UNITS = [365 * DAY, 30 * DAY, 7 * DAY, DAY, 3_600_000, 60_000, 1000];

const amounts = (letters: string): string =>
  Array.from(letters, (letter) => String.raw`(?:(\d+(?:[.,]\d+)?)${letter})?`).join('');
const DURATION = new RegExp(String.raw`^([+-]?)P(?!$)${amounts('YMWD')}(?:T(?!$)${amounts('HMS')})?$`);

/** The milliseconds of an ISO 8601 duration, such as `PT1H30M`. Undefined for other text. */
export function parseDuration(text: string): number | undefined {
  // A secret made with `echo` ends in a line break.
  const match = DURATION.exec(text.trim());
  if (!match) return undefined;
  const total = UNITS.reduce((sum, unit, index) => sum + Number(match[index + 2]?.replace(',', '.') ?? 0) * unit, 0);
  if (total > Number.MAX_SAFE_INTEGER) return undefined;
  // 1.1 * 3,600,000 is not a whole number to a double.
  const exact = Number.isInteger(total) ? total : Number(total.toPrecision(15));
  return match[1] === '-' ? 0 - exact : exact;
}
