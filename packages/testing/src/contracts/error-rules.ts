import { inspect } from 'node:util';
import { ConfigError } from '@layerconf/core';
import type { Outcome } from './reading';
import type { Breach, Rule, Trial, WithTrial } from './trial';

// The builder masks it by its name, and no message has it by chance.
export const KEY = 'zqxjkvpassword';
export const SECRET = 'Qz7Kx9Wm2Vb4Jp8Rt5Yh3Gd6Fn1Lc0Xs';

// A parser quotes only the few characters around its trouble, and Node prints a Buffer as spaced hex.
const TRACES = [
  ...Array.from({ length: SECRET.length - 5 }, (_, at) => SECRET.slice(at, at + 6)),
  ...[0, 1, 2].map((at) => Buffer.from(SECRET.slice(at, at + 9)).toString('base64')),
  ...['', ' '].map((gap) =>
    Buffer.from(SECRET.slice(0, 6))
      .toString('hex')
      .replace(/..(?!$)/g, `$&${gap}`),
  ),
];

/** What one of the fixture's failures showed. */
interface Verdict {
  readonly handling: Breach[];
  readonly leaks: Breach[];
}

/** The two rules share one read under each failure, since an adapter may retry an outage until the deadline. */
export function errorRules(): { failure: Rule; 'no-secrets': Rule } {
  let verdicts: Promise<Verdict[]> | undefined;
  return {
    async failure(withTrial) {
      const all = await (verdicts ??= tryFailures(withTrial));
      if (all.length > 0) return all.flatMap(({ handling }) => handling);
      const fix = 'Add some, such as failures: { denied: () => server.deny() }. If nothing can fail, skip this rule.';
      return [{ problem: 'the fixture has no failures to try', fix }];
    },
    async 'no-secrets'(withTrial) {
      const inSuccess = await withTrial(async (trial) => {
        await trial.set({ [KEY]: SECRET });
        return findLeaks(await trial.read(KEY).outcome, trial);
      });
      return [...inSuccess, ...(await (verdicts ??= tryFailures(withTrial))).flatMap(({ leaks }) => leaks)];
    },
  };
}

async function tryFailures(withTrial: WithTrial): Promise<Verdict[]> {
  const verdicts: Verdict[] = [];
  for (const name of await withTrial(async ({ failures }) => Object.keys(failures))) {
    const named = ({ problem, fix }: Breach): Breach => ({ problem: `under the failure "${name}", ${problem}`, fix });
    await withTrial(async (trial) => {
      await trial.set({ [KEY]: SECRET });
      await trial.failures[name]!(KEY, SECRET);
      const outcome = await trial.read(KEY).outcome;
      verdicts.push({ handling: judgeFailure(outcome, trial).map(named), leaks: findLeaks(outcome, trial).map(named) });
    });
  }
  return verdicts;
}

function judgeFailure({ config, timedOut, thrown }: Outcome, { timeout }: Trial): Breach[] {
  if (config) {
    const problem = config.has(KEY) ? 'it still gave a value' : 'it answered "not found"';
    return [{ problem, fix: 'Throw a ConfigError. Otherwise the application starts on a fallback or a wrong value.' }];
  }
  if (timedOut) {
    const fix = 'End retries before context.deadline, and throw a ConfigError that gives the reason.';
    return [{ problem: `it was still pending after ${timeout} ms`, fix }];
  }
  const fix = 'Catch it, and throw new ConfigError({ code, message }) with a message that says what to do.';
  return thrown
    .filter((error) => !(error instanceof ConfigError))
    .map((error) => ({
      problem: `it threw ${(error as Error | undefined)?.name ?? typeof error}, not a ConfigError`,
      fix,
    }));
}

export function findLeaks({ config, error, thrown, warnings }: Outcome, { fixture, refOf }: Trial): Breach[] {
  const errors = thrown.length > 0 ? thrown : [error];
  const explanations = config?.explain().map(({ value, ...rest }) => rest);
  const places = {
    'its error': printed(errors),
    'a warning': printed(warnings),
    'a note or an origin': printed([explanations, config?.sources]),
  };
  const breaches: Breach[] = [];
  const fix = "Write messages of your own. Pass on no parser's or server's words, and keep no cause.";
  for (const [place, text] of Object.entries(places)) {
    if (TRACES.some((trace) => text.includes(trace))) breaches.push({ problem: `${place} shows the value`, fix });
    if (fixture.credentials?.some((credential) => credential !== '' && text.includes(credential)))
      breaches.push({ problem: `${place} shows a credential`, fix });
  }
  const ref = refOf(KEY);
  // Of a provider's issues the builder keeps only the words, and gives them a place of its own.
  const words = thrown.map((one) => (one instanceof ConfigError ? one.issues.map(({ message }) => message) : one));
  if (ref && printed(words).includes(ref)) {
    const advice = 'Leave the ref out: it may be made from a secret. The builder adds it where that is safe.';
    breaches.push({ problem: 'its error shows the ref', fix: advice });
  }
  return breaches;
}

/** All that a logger could find in a value: stacks, causes and hidden properties too. */
function printed(value: unknown): string {
  const whole = { depth: 12, maxArrayLength: null, maxStringLength: null, breakLength: Infinity };
  return inspect(value, whole) + inspect(value, { ...whole, showHidden: true, customInspect: false });
}
