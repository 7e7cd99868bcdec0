import type { Build } from './build';
import type { KeyPath } from './contracts';
import { ConfigError, issuesOf, type ConfigIssue } from './errors';
import { remember } from './fetch';
import { textOf } from './filters';
import { childOf, pathOf } from './paths';
import { parseBoolean, parseNumber, parseStructure } from './readings';
import { branchesOf, complaintOf, safeMessage, type Complaint } from './schema-issues';
import { reconcile, secretSpotter } from './schema-output';
import { GUESSED } from './secrets';
import { Setting } from './setting';
import type { StandardSchema } from './standard-schema';

const LEFT_OUT = "(the schema's own message is left out, as it may quote a secret)";

/** The readings of one value that have not been tried, and what the schema said of those that have. */
interface Attempts {
  readonly left: unknown[];
  readonly messages: string[];
}

/** Checks the value at a path, and puts the schema's output in its place. Problems are added to the build's. */
export async function validate(build: Build, root: Setting, path: KeyPath, schema: StandardSchema): Promise<Setting> {
  const [nearest, exact] = descend(root, path);
  if (nearest.failed) return root;
  const validation = new Validation(build, schema, exact ? nearest : absentAt(build, nearest, path));
  const result = await validation.run();
  if (!result || path.length === 0) return result ?? root;
  if (exact || result.children || result.value !== undefined) attach(result);
  return root;
}

/** The deepest setting on a path, and whether the path ends there. */
function descend(from: Setting, path: KeyPath): [Setting, exact: boolean] {
  let setting = from;
  for (const key of path) {
    const child = childOf(setting.children, key);
    if (!child) return [setting, false];
    setting = child;
  }
  return [setting, true];
}

function absentAt(build: Build, nearest: Setting, path: KeyPath): Setting {
  return path.slice(pathOf(nearest).length).reduce((parent, key) => {
    const setting = new Setting(parent, key);
    setting.secrecy = build.names.judge(setting, parent.secrecy);
    return setting;
  }, nearest);
}

function attach(setting: Setting): void {
  const { parent, key } = setting;
  if (!parent || childOf(parent.children, key) === setting) return;
  if (Array.isArray(parent.children)) parent.children[Number(key)] = setting;
  else parent.children = (parent.children ?? new Map<string, Setting>()).set(String(key), setting);
  attach(parent);
}

const hasFailure = (setting: Setting): boolean => setting.failed || [...setting.leaves()].some(({ failed }) => failed);

/** One schema against one value. The schema picks each scalar's reading: where it rejects one, the next is tried. */
class Validation {
  readonly #attempts = new Map<Setting, Attempts>();
  readonly #vendor: string;

  constructor(
    private readonly build: Build,
    private readonly schema: StandardSchema,
    private readonly subject: Setting,
  ) {
    this.#vendor = schema['~standard'].vendor;
  }

  async run(): Promise<Setting | undefined> {
    const { build, subject } = this;
    const options = this.#vendor === 'joi' ? { libraryOptions: { abortEarly: false } } : undefined;
    for (;;) {
      let result;
      try {
        result = await this.schema['~standard'].validate(subject.data(), options);
      } catch (error) {
        const reason = subject.holdsSecret() ? '' : `: ${issuesOf(error, '')[0]?.message}`;
        const message = `The schema threw an error${reason}. Have it report an issue instead`;
        if (!hasFailure(subject)) build.problems.add(issueAt(subject, 'SCHEMA_FAILED', message));
        return undefined;
      }
      if (!result.issues) return reconcile(result.value, subject, build.names);

      const complaints = Array.from(result.issues, (issue) => complaintOf(issue));
      const retries = complaints.flatMap((complaint) => this.#retries(complaint) ?? []);
      if (retries.length === 0) {
        this.#report(complaints);
        return undefined;
      }
      for (const [setting, complaint] of retries) this.#attemptsOf(setting).messages.push(this.#message(complaint));
      for (const setting of new Set(retries.map(([rejected]) => rejected))) this.#advance(setting);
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
    return remember(this.#attempts, setting, () => ({ left: otherReadings(setting), messages: [] }));
  }

  #advance(setting: Setting): void {
    const text = setting.text ?? textOf(setting.value);
    if (setting.holdsSecret()) setting.secrecy ||= GUESSED;
    try {
      setting.fill(this.#attemptsOf(setting).left.shift(), this.build.names, pathOf(setting).length);
    } catch (error) {
      throw new ConfigError([...this.build.problems, ...issuesOf(error, 'LIMIT')], this.build.notes);
    }
    setting.text = text;
  }

  #message(complaint: Complaint): string {
    const [setting, exact] = descend(this.subject, complaint.path);
    // Given no value at all, a schema has nothing to quote.
    const sawNothing = !this.subject.children && this.subject.value === undefined;
    if (sawNothing || !setting.holdsSecret()) return complaint.issue.message;
    if (!exact && setting.children) return 'is required, but no source sets it';
    return `${safeMessage(complaint.issue)} ${LEFT_OUT}`;
  }

  #report(complaints: readonly Complaint[]): void {
    const quotesSecret = secretSpotter(this.subject);
    const byPath = new Map<string, Complaint[]>();
    for (const complaint of complaints) remember(byPath, JSON.stringify(complaint.path), () => []).push(complaint);
    for (const group of byPath.values()) {
      const [setting, exact] = descend(this.subject, group[0]!.path);
      // A value that could not be resolved has been reported already, or is passed over offline.
      if (exact ? hasFailure(setting) : setting.failed) continue;
      const earlier = (exact && this.#attempts.get(setting)?.messages) || [];
      const said = [...earlier, ...group.map((complaint) => this.#message(complaint))];
      const leaks = !setting.holdsSecret() && said.some(quotesSecret);
      const messages = new Set(leaks ? [`${safeMessage(group.at(-1)!.issue)} ${LEFT_OUT}`] : said);
      const absent = exact ? !setting.children && setting.value === undefined : setting.children !== undefined;
      const issue = issueAt(setting, absent ? 'MISSING' : 'INVALID', [...messages].join('; '));
      const path = [...pathOf(this.subject), ...group[0]!.path].join('.');
      this.build.problems.add({ ...issue, ...(path ? { path } : {}) });
    }
  }
}

function issueAt(setting: Setting, code: string, message: string): ConfigIssue {
  if (!setting.parent) return { code, message };
  const origin = setting.entry?.origin();
  return { code, message, path: pathOf(setting).join('.'), ...(origin ? { origin } : {}) };
}

/** What else a value's text can be read as. Null stays null, and an empty string is never 0 or false. */
function otherReadings({ value, text, children, entry }: Setting): unknown[] {
  if (children) return text === undefined ? [] : [text];
  if (entry?.fixed || !['string', 'number', 'boolean'].includes(typeof value)) return [];
  const written = text ?? String(value);
  const readings = [written, parseNumber(written), parseBoolean(written), parseStructure(written)];
  return [...readings, written === 'null' ? null : undefined].filter((other) => other !== undefined && other !== value);
}
