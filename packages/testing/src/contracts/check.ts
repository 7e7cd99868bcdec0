import { printable, type Awaitable } from '@layerconf/core';
import { EnvGuard } from './env-guard';
import { errorRules } from './error-rules';
import type { CheckOptions, ContractRule, ProviderFixture, Sandbox, SourceFixture } from './fixtures';
import { differences } from './reading';
import { providerSubject, sourceSubject, type Subject } from './subject';
import { sync } from './sync-rule';
import { abort, concurrency } from './timing-rules';
import { trials, type Breach, type Rule, type Trial } from './trial';
import { exactText, notFound } from './value-rules';
import { watch } from './watch-rule';

/**
 * Holds a source to the contract, through real builds. `setup` is called many times, and makes a new fixture each
 * time. Rejects with one error that names each broken rule and its fix, and lists them as `rules`.
 */
export function checkSource(
  setup: (sandbox: Sandbox) => Awaitable<SourceFixture>,
  options?: CheckOptions,
): Promise<void> {
  return check(setup, sourceSubject, options);
}

/**
 * Holds a provider to the contract, through real builds. `setup` is called many times, and makes a new fixture each
 * time. Rejects with one error that names each broken rule and its fix, and lists them as `rules`.
 */
export function checkProvider(
  setup: (sandbox: Sandbox) => Awaitable<ProviderFixture>,
  options?: CheckOptions,
): Promise<void> {
  return check(setup, providerSubject, options);
}

function rulesWith(guard: EnvGuard): Record<ContractRule, Rule> {
  return {
    'exact-text': exactText,
    'not-found': notFound,
    ...errorRules(),
    abort,
    concurrency,
    watch,
    sync,
    // Last, because it judges what happened under all the others.
    'process-env': async () => {
      const names = [...guard.written];
      const problem = `it wrote to ${names.slice(0, 3).join(', ')}${names.length > 3 ? ' and more' : ''}`;
      const fix = 'Return values, and hand settings to a client as options. A fixture sets variables in its own env.';
      return names.length > 0 ? [{ problem, fix }] : [];
    },
  };
}

async function check<F>(
  setup: (sandbox: Sandbox) => Awaitable<F>,
  subjectOf: (fixture: F) => Subject,
  { skip = [], timeout = 10_000 }: CheckOptions = {},
): Promise<void> {
  const guard = new EnvGuard();
  const rules = rulesWith(guard);
  const names = Object.keys(rules) as ContractRule[];
  if (typeof setup !== 'function') throw new TypeError('The first argument is a function that returns a new fixture');
  if (!Array.isArray(skip) || !skip.every((name) => names.includes(name)))
    throw new TypeError(`skip must be a list of rules: ${names.join(', ')}`);
  if (!(Number.isFinite(timeout) && timeout > 0))
    throw new TypeError('timeout must be a number of milliseconds above 0');

  const withTrial = trials(async (sandbox) => subjectOf(await setup(sandbox)), timeout, guard);
  try {
    const adapter = await withTrial(readPlainValue);
    const broken = new Map<ContractRule, Breach[]>();
    for (const name of names.filter((rule) => !skip.includes(rule))) {
      const breaches = await rules[name](withTrial);
      if (breaches.length > 0) broken.set(name, breaches);
    }
    if (broken.size > 0) throw report(`${adapter} broke ${broken.size} rule${broken.size === 1 ? '' : 's'}`, broken);
  } finally {
    if (!skip.includes('process-env')) guard.restore();
  }
}

/** Every rule needs this much to work, and would otherwise report the same fault. Gives the adapter's name. */
async function readPlainValue({ name, set, read }: Trial): Promise<string> {
  const values = { greeting: 'hello' };
  await set(values);
  const [problem] = differences(await read('greeting').outcome, values);
  if (problem === undefined) return name;
  const fix = "Check that the fixture's set() writes to where the adapter reads.";
  throw report(
    `${name} cannot read a plain value, so the other rules were not tried`,
    new Map([['exact-text', [{ problem, fix }]]]),
  );
}

function report(title: string, broken: Map<ContractRule, Breach[]>): Error {
  const lines = [title];
  for (const [rule, breaches] of broken) {
    for (const fix of new Set(breaches.map((breach) => breach.fix))) {
      const problems = breaches.filter((breach) => breach.fix === fix).map(({ problem }) => `  ${rule}: ${problem}`);
      lines.push(...problems, `    Fix: ${fix}`);
    }
  }
  return Object.assign(new Error(lines.map(printable).join('\n')), { rules: [...broken.keys()] });
}
