import type { ConfigIssue, KeyPath } from '@layerconf/core';
import { commentShowsSecret, isCiphertext, judgeOf, keptByContent, keptByName, showsValue } from './judge';
import type { CipherTraits, FindSecretsOptions, PlanOptions, Selection, SkipReason } from './options';
import { exposed, issueAt, newReport, skipped, type Draft } from './report';
import { choose, type Choice } from './selection';
import { pathsOf, type Remark, type Slot, type Target } from './target';

/** The values to change, and what is known before any cipher is called. */
export interface Plan {
  readonly slots: readonly Slot[];
  readonly report: Draft;
}

/** The first path at which a value shows a secret that the user has not agreed to leave in clear. */
type SecretAt = (slot: Slot, paths: KeyPath[]) => KeyPath | undefined;

const NOT_CHOSEN: Remark = { code: 'NOT_CHOSEN', message: 'this looks like a secret, and was not chosen' };
const IN_CLEAR: Remark = {
  code: 'SECRET_IN_CLEAR',
  message: 'this looks like a secret in clear. Encrypt it, or replace it by a reference',
};
const IN_COMMENT: Remark = {
  code: 'SECRET_IN_COMMENT',
  message: 'this comment seems to hold a secret, and comments are not encrypted. Remove it',
};

export function planSealing(target: Target, options: PlanOptions): Plan {
  const choice = choose(target, options);
  const report: Draft = { ...newReport(), notices: [...choice.notices] };
  const slots: Slot[] = [];
  const secretAt = secretFinder(target, choice, options);
  for (const slot of target.slots) {
    const paths = pathsOf(slot);
    const chosen = paths.filter(choice.chooses);
    if (chosen.length === 0) {
      if (secretAt(slot, paths)) report.notices.push(issueAt(slot, NOT_CHOSEN));
      continue;
    }

    const reason = reasonToSkip(slot, choice, options, secretAt);
    // What the content says is only as sure as its end: `A=#b` is empty only if the # starts a comment.
    const problem = !reason || reason === 'EMPTY' || reason === 'REFERENCE' ? problemWith(slot) : undefined;
    if (problem) report.failed.push(issueAt(slot, problem));
    else if (reason) {
      report.skipped.push(skipped(slot, reason));
      const path = secretAt(slot, chosen);
      if (path) report.exposed.push(exposed({ ...slot, path }, reason));
    } else {
      slots.push(slot);
      for (const remark of remarksOn(slot, chosen)) report.notices.push(issueAt(slot, remark));
    }
  }
  for (const { text, origin } of target.comments?.() ?? []) {
    if (commentShowsSecret(text, options.cipher)) report.notices.push({ ...IN_COMMENT, origin });
  }
  return { slots, report };
}

export function planOpening(target: Target, selection: Selection, cipher: CipherTraits): Plan {
  const { chooses, excludes, notices } = choose(target, selection);
  const report: Draft = { ...newReport(), notices: [...notices] };
  const slots: Slot[] = [];
  for (const slot of target.slots.filter((one) => pathsOf(one).some(chooses))) {
    if (pathsOf(slot).some(excludes)) report.skipped.push(skipped(slot, 'EXCLUDED'));
    else if (slot.type === 'string' && cipher.isSealed(slot.text)) slots.push(slot);
    else report.skipped.push(skipped(slot, isCiphertext(slot.text) ? 'OTHER_CIPHER' : 'NOT_SEALED'));
  }
  return { slots, report };
}

export function secretsIn(target: Target, { cipher, exclude, paths }: FindSecretsOptions): ConfigIssue[] {
  const choice = choose(target, { exclude, paths });
  const secretAt = secretFinder(target, choice, { cipher });
  const isDeclared = (path: KeyPath): boolean =>
    choice.explicit && choice.chooses(path) && !choice.excludes(path) && !keptByName(path);
  return target.slots.flatMap((slot) => {
    const declared = pathsOf(slot).find(isDeclared);
    const path = declared && showsValue(slot, { cipher }) ? declared : secretAt(slot, pathsOf(slot));
    if (!path) return [];
    const found = { ...slot, path };
    return isCiphertext(slot.text, cipher) ? exposed(found, 'ALREADY_SEALED') : issueAt(found, IN_CLEAR);
  });
}

/** Why a value cannot be sealed without a risk of changing it, or of leaving a part behind. */
export function problemWith({ ambiguity, text }: Pick<Slot, 'ambiguity' | 'text'>): Remark | undefined {
  if (ambiguity) return { code: 'AMBIGUOUS_VALUE', message: ambiguity };
  const message = 'the value holds half of a surrogate pair, which UTF-8 cannot carry. Remove it';
  return /\p{Cs}/u.test(text) ? { code: 'INVALID_TEXT', message } : undefined;
}

/** A value that stands at several paths is left in clear if any of them asks for that. */
function reasonToSkip(
  slot: Slot,
  { explicit, excludes }: Choice,
  options: PlanOptions,
  secretAt: SecretAt,
): SkipReason | undefined {
  const paths = pathsOf(slot);
  if (paths.some(excludes)) return 'EXCLUDED';
  const content = keptByContent(slot, options);
  if (content === 'ALREADY_SEALED') return content;
  const kept = paths.map((path) => keptByName(path, options.cipher)).find(Boolean) ?? content;
  if (kept || explicit || slot.type === 'string') return kept;
  return slot.type === 'number' && secretAt(slot, paths) ? undefined : 'NOT_TEXT';
}

function secretFinder(target: Target, { excludes }: Choice, options: PlanOptions): SecretAt {
  const showsSecret = judgeOf(target, options);
  return (slot, paths) => paths.find((path) => !excludes(path) && !keptByName(path) && showsSecret(slot, path));
}

function remarksOn(slot: Slot, chosen: readonly KeyPath[]): Remark[] {
  const remarks = [...(slot.caveats ?? [])];
  if (slot.type !== 'string') {
    const message = `this ${slot.type} is encrypted as it is written, and comes back as text. A schema converts it`;
    remarks.push({ code: 'BECOMES_TEXT', message });
  }
  const others = pathsOf(slot).length - chosen.length;
  if (others > 0) {
    const message = `an alias shares this value, so it is also encrypted at ${others} more path${others > 1 ? 's' : ''}`;
    remarks.push({ code: 'SHARED_VALUE', message });
  }
  return remarks;
}
