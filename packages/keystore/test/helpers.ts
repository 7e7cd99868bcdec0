/** What the work throws. Success fails the test. */
export async function thrown(work) {
  try {
    await (typeof work === 'function' ? work() : work);
  } catch (error) {
    return error;
  }
  throw new Error('Expected an error, but the work succeeded');
}

export const codeOf = async (work) => (await thrown(work)).code;

/** A logger that keeps its lines as `level: message`. */
export function recorder() {
  const lines = [];
  const levels = ['debug', 'info', 'warn', 'error'].map((level) => [level, (text) => lines.push(`${level}: ${text}`)]);
  return { lines, logger: Object.fromEntries(levels) };
}
