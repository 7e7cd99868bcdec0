import type { Build, Steps } from '../build';
import type { KeyPath } from '../contracts';
import { ConfigError, issuesOf } from '../errors';
import { remember } from '../paths';
import type { Judge, Layers } from '../secrets';
import type { SchemaResult, StandardSchema } from '../standard-schema';
import { hadToWait, isPromise, withoutWaiting } from '../sync';
import { Budget, Setting, textOf } from '../tree';
import { branchesOf, complaintOf, hintFor, safeMessage, type Complaint } from './issues';
import { Losses } from './losses';
import { reconcile } from './output';
import { blanksMadeNumbers, guide, otherReadings, UNSET } from './readings';
import { shapeOf } from './shape';
import { partAt, type Part } from './shape-parts';

const LEFT_OUT = "(the schema's own message is left out, as it may quote a secret)";

/** The readings of one value that have not been tried, and what the schema said of those that have. */
interface Attempts {
  readonly left: unknown[];
  readonly messages: string[];
}

/** Runs the layers' schemas and then the build's, and gives their output. Problems are added to the build's. */
export function* validate(build: Build, layers: Layers, input: Setting, newJudge: () => () => Judge): Steps<Setting> {
  let root = input;
  for (const { path, schema } of layers.roots.flatMap(({ layer }) => layer.schemas ?? [])) {
    const [nearest, exact] = descend(root, path);
    if (nearest.failure) continue;
    const subject = path.slice(nearest.path().length).reduce((parent, key) => new Setting(parent, key), nearest);
    const result = yield* new Validation(build, schema, subject, newJudge).run();
    if (result && path.length === 0) root = result;
    else if (result && (exact || result.isSet())) attach(result);
  }

  const { schema } = build.options;
  if (!schema || root.failure) return root;
  const shape = shapeOf(schema);
  if (shape) addGroups(root, shape);
  const output = yield* new Validation(build, schema, root, newJudge, shape).run();
  if (shape) new Losses(build, layers, shape).report(root, output);
  return output ?? root;
}

/** The deepest setting on a path, and whether the path ends there. */
function descend(from: Setting, path: KeyPath): [Setting, exact: boolean] {
  let setting = from;
  for (const key of path) {
    const child = setting.child(key);
    if (!child) return [setting, false];
    setting = child;
  }
  return [setting, true];
}

function attach(setting: Setting): void {
  const { parent } = setting;
  if (!parent || parent.child(setting.key) === setting) return;
  parent.put(setting);
  attach(parent);
}

function namesVariable(shape: Part): boolean {
  const parts = new Set([shape]);
  for (const { keys } of parts) keys?.forEach((part) => parts.add(part));
  return [...parts].some(({ env }) => env);
}

/** A required object of variables is there even if none is set, so that its defaults apply and errors name its keys. */
function addGroups(setting: Setting, shape: Part): void {
  for (const [key, part] of setting.children && !setting.isList && !shape.members ? (shape.keys ?? []) : []) {
    if (!part.keys || part.env || !namesVariable(part)) continue;
    if (!setting.child(key) && !part.optional) setting.put(new Setting(setting, key).fill({}, new Budget()));
    if (setting.child(key)) addGroups(setting.child(key)!, part);
  }
}

const hasFailure = (setting: Setting): boolean => setting.leaves().some(({ failure }) => failure);

/** One schema against one value. The schema picks each scalar's reading: where it rejects one, the next is tried. */
class Validation {
  readonly #attempts = new Map<Setting, Attempts>();
  readonly #vendor: string;
  #judge: () => Judge;

  constructor(
    private readonly build: Build,
    private readonly schema: StandardSchema,
    private readonly subject: Setting,
    private readonly newJudge: () => () => Judge,
    private readonly shape?: Part,
  ) {
    this.#judge = newJudge();
    this.#vendor = schema['~standard'].vendor;
  }

  *run(): Steps<Setting | undefined> {
    const { build, subject } = this;
    for (;;) {
      guide(subject, this.shape, (setting, reading) => this.#take(setting, reading));
      let result;
      try {
        result = yield* this.#ask(subject.data());
      } catch (error) {
        const reason = this.#judge().isSecret(subject) ? '' : `: ${issuesOf(error, '')[0]?.message}`;
        const message = `The schema threw an error${reason}. Have it report an issue instead`;
        if (hadToWait(error)) build.problems.add({ ...issuesOf(error, '')[0]!, ...subject.place() });
        else if (!hasFailure(subject)) build.problems.add(subject.issue('SCHEMA_FAILED', message));
        return undefined;
      }
      if (!result.issues) {
        const output = reconcile(result.value, subject);
        const blanks = this.shape ? blanksMadeNumbers(subject, output, this.shape) : [];
        if (blanks.length === 0) return output;
        for (const blank of blanks) this.#take(blank, UNSET);
        continue;
      }

      const complaints = Array.from(result.issues, (issue) => complaintOf(issue));
      const retries = complaints.flatMap((complaint) => this.#retries(complaint) ?? []);
      if (retries.length === 0) {
        this.#report(complaints);
        return undefined;
      }
      for (const [setting, complaint] of retries) this.#attemptsOf(setting).messages.push(this.#message(complaint));
      for (const setting of new Set(retries.map(([rejected]) => rejected))) {
        this.#take(setting, this.#attemptsOf(setting).left.shift());
      }
      // Its verdicts were on the earlier readings.
      this.#judge = this.newJudge();
    }
  }

  *#ask(data: unknown): Steps<SchemaResult<unknown>> {
    const options = this.#vendor === 'joi' ? { libraryOptions: { abortEarly: false } } : undefined;
    const result = this.schema['~standard'].validate(data, options);
    if (!isPromise(result)) return result;
    if (!this.build.isSync) return (yield result) as SchemaResult<unknown>;
    try {
      return withoutWaiting(result, 'The schema');
    } catch (needsAsync) {
      // zod also answers with a promise when a rule throws. Its own method tells the two apart, unless compiled.
      try {
        const zod = this.schema as { safeParse?(data: unknown, options: object): unknown };
        if (this.#vendor === 'zod') zod.safeParse?.(data, { jitless: true });
      } catch (error) {
        if (!/during synchronous parse/.test(String(error))) throw error;
      }
      throw needsAsync;
    }
  }

  /** The values whose next reading may answer a complaint, if any can. */
  #retries(complaint: Complaint): [Setting, Complaint][] | undefined {
    const [setting, exact] = descend(this.subject, complaint.path);
    if (exact && setting.children) {
      // Of a union's members, follow the one that needs the fewest changes, and never a mix of several.
      const plans = branchesOf(complaint, this.#vendor)
        .map((branch) => branch.map((inner) => this.#retries(inner)))
        .filter((plan) => plan.length > 0 && !plan.includes(undefined))
        .map((plan) => plan.flatMap((retries) => retries!));
      if (plans.length > 0) return plans.reduce((best, plan) => (plan.length < best.length ? plan : best));
    }
    // A library that looks for keys in a string reports them beneath it.
    const candidate = exact || !setting.children;
    return candidate && this.#attemptsOf(setting).left.length > 0 ? [[setting, complaint]] : undefined;
  }

  #attemptsOf(setting: Setting): Attempts {
    const readings = (): unknown[] => otherReadings(setting, partAt(this.shape, setting.path()));
    return remember(this.#attempts, setting, () => ({ left: readings(), messages: [] }));
  }

  #take(setting: Setting, reading: unknown): void {
    if (reading === UNSET) {
      const lost = [...(setting.lost ?? []), setting.entry ?? []].flat();
      Object.assign(setting, { value: undefined, text: undefined, entry: undefined, lost });
      return;
    }
    const text = textOf(setting);
    try {
      setting.fill(reading, new Budget());
    } catch (error) {
      throw new ConfigError([...this.build.problems, ...issuesOf(error, 'LIMIT')], this.build.notes);
    }
    setting.text = text;
  }

  #message(complaint: Complaint): string {
    const [setting, exact] = descend(this.subject, complaint.path);
    // Given no value at all, a schema has nothing to quote.
    const sawNothing = !this.subject.children && this.subject.value === undefined;
    if (sawNothing || !this.#judge().isSecret(setting)) return complaint.issue.message;
    if (!exact && setting.children) return 'is required, but no source sets it';
    return `${safeMessage(complaint.issue)} ${LEFT_OUT}`;
  }

  #report(complaints: readonly Complaint[]): void {
    const judge = this.#judge();
    const byPath = new Map<string, Complaint[]>();
    for (const complaint of complaints) remember(byPath, JSON.stringify(complaint.path), () => []).push(complaint);
    for (const group of byPath.values()) {
      const [setting, exact] = descend(this.subject, group[0]!.path);
      // A value that could not be resolved has been reported already, or is passed over offline.
      const isOfKeys = group.some(({ issue }) => (issue as { code?: unknown }).code === 'unrecognized_keys');
      if (exact && !isOfKeys ? hasFailure(setting) : setting.failure) continue;
      const earlier = (exact && this.#attempts.get(setting)?.messages) || [];
      const said = [...earlier, ...group.map((complaint) => this.#message(complaint))];
      const leaks = !judge.isSecret(setting) && said.some((message) => judge.quotes(message, this.subject));
      const messages = new Set(leaks ? [`${safeMessage(group.at(-1)!.issue)} ${LEFT_OUT}`] : said);
      const absent = exact ? !setting.isSet() : setting.children !== undefined;
      const part = partAt(this.shape, group[0]!.path);
      const hint = absent ? part?.env && `. Set ${part.env}` : hintFor(setting, part);
      const issue = setting.issue(absent ? 'MISSING' : 'INVALID', [...messages].join('; ') + (hint ?? ''));
      const path = [...this.subject.path(), ...group[0]!.path].join('.');
      this.build.problems.add({ ...issue, ...(path ? { path } : {}) });
    }
  }
}
