import { formatIssue, formatOrigin, type ConfigIssue } from '@layerconf/core';
import { findLeaks, KEY, SECRET } from './error-rules';
import { show, type Outcome } from './reading';
import type { Breach, Rule, Trial, WithTrial } from './trial';
import { storeTexts } from './value-rules';

/** Puts the store in some state, and gives the keys to read. */
type Scene = (trial: Trial) => Promise<string[]>;

const SHARE = 'Let both forms share their steps, so that only the waiting differs.';

/** The synchronous form gives no promise, and agrees with the other on values, origins, warnings and errors. */
export const sync: Rule = async (withTrial) => {
  const failures = await withTrial(async ({ addSyncTo, failures }) => addSyncTo && Object.keys(failures));
  if (!failures) return [];
  const scenes: Record<string, Scene> = {
    'with values stored': async (trial) => Object.keys(await storeTexts(trial)),
    'with nothing stored': async () => ['absent'],
  };
  for (const name of failures) {
    scenes[`under the failure "${name}"`] = async (trial) => {
      await trial.set({ [KEY]: SECRET });
      await trial.failures[name]!(KEY, SECRET);
      return [KEY];
    };
  }

  const breaches: Breach[] = [];
  for (const [when, scene] of Object.entries(scenes)) {
    for (const { problem, fix } of await compare(withTrial, scene))
      breaches.push({ problem: `${when}, ${problem}`, fix });
  }
  return breaches;
};

/** Each form gets a fixture of its own, since a failure may last for one read only. */
async function compare(withTrial: WithTrial, scene: Scene): Promise<Breach[]> {
  const { outcome, facts, leaks } = await withTrial(async (trial) => {
    const outcome = trial.readSync(...(await scene(trial)));
    return { outcome, facts: factsOf(outcome, trial), leaks: findLeaks(outcome, trial) };
  });
  if (outcome.gavePromise) {
    const fix = 'Return the value itself, or throw a ConfigError with the code NEEDS_ASYNC.';
    return [{ problem: 'the synchronous form returned a promise', fix }];
  }
  // It may always say that it has to wait.
  if (outcome.error?.issues.some(({ code }) => code === 'NEEDS_ASYNC')) return [];
  // The facts would quote what it leaked.
  if (leaks.length > 0)
    return leaks.map(({ problem, fix }) => ({ problem: `in the synchronous form, ${problem}`, fix }));

  const expected = await withTrial(async (trial) => factsOf(await trial.read(...(await scene(trial))).outcome, trial));
  const topic = [...new Set([...facts.keys(), ...expected.keys()])].find((one) => facts.get(one) !== expected.get(one));
  if (topic === undefined) return [];
  const [own, other] = [facts, expected].map((all) => all.get(topic) ?? 'none');
  return [{ problem: `${topic} is ${own} in the synchronous form, and ${other} in the other`, fix: SHARE }];
}

/** All that a build showed, by topic, without what differs between two fixtures: their folders, ports and ids. */
function factsOf({ config, error, warnings }: Outcome, { cwd }: Trial): Map<string, string | undefined> {
  const steady = (text: string): string => text.replaceAll(cwd, '.').replace(/[\w-]*\d{2}[\w-]*/g, '#');
  const list = (issues: readonly ConfigIssue[] = []): string | undefined =>
    issues.map((issue) => `${issue.code} (${steady(formatIssue(issue))})`).join(', ') || undefined;
  const facts = new Map([
    ['the error', list(error?.issues)],
    ['the warning', list(warnings)],
  ]);
  for (const { path, origin, secret } of config?.explain() ?? []) {
    facts.set(`the value of ${path}`, show(config!.get(path)));
    facts.set(`the origin of ${path}`, origin && steady(formatOrigin(origin)));
    facts.set(`the masking of ${path}`, secret ? 'on' : 'off');
  }
  return facts;
}
