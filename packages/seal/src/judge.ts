import { hasReferences, looksSecret, type ConfigObject, type KeyPath } from '@layerconf/core';
import type { CipherTraits, PlanOptions, SkipReason } from './options';
import { pathsOf, type Slot, type Target } from './target';

interface Fallback {
  readonly name: string;
  readonly text: string;
}

// What the builder refuses to hand to an application. Sealed a second time, it would get past that guard.
const CIPHERTEXT = /^(?:ENC\[.*\]|encrypted:[A-Za-z0-9+/]{129}[A-Za-z0-9+/=]*)$/s;
// A reference in all but its spelling, for a provider with `locators: true`.
const LOCATOR = /^projects\/[^/\s]+\/(?:locations\/[^/\s]+\/)?secrets\/[^/\s]+(?:\/versions\/[^/\s]+)?$/;
const INNERMOST = /\$\{[a-z][a-z0-9-]*:(?![-+=?])([^{}<]*)\}|\$<[a-z][a-z0-9-]*:(?![-+=?])([^{<>]*)>/g;
// Keeps what stood on both sides of an inner reference from reading as a `:-`.
const GAP = '\0';
const MAX_NESTING = 10;

/** Whether a text is this cipher's ciphertext, or of a kind that the builder knows. */
export const isCiphertext = (text: string, cipher?: CipherTraits): boolean =>
  CIPHERTEXT.test(text) || Boolean(cipher?.isSealed(text));

/** Why a value must stay in clear for its name alone. */
export function keptByName(path: KeyPath, cipher?: CipherTraits): SkipReason | undefined {
  const name = String(path.findLast((key) => typeof key === 'string'));
  if (name.endsWith('_PLAIN')) return 'PLAIN_SUFFIX';
  if (path.length > 1) return undefined;
  if (name.startsWith('DOTENV_PUBLIC_KEY')) return 'PUBLIC_KEY';
  return cipher?.reserved?.includes(name) ? 'RESERVED' : undefined;
}

/** Why a value cannot be sealed for what it holds. */
export function keptByContent(slot: Slot, { cipher, references = true }: PlanOptions): SkipReason | undefined {
  const { type, text, verbatim } = slot;
  if (type === 'other') return 'NOT_TEXT';
  if (type === 'null' || text === '') return 'EMPTY';
  if (type !== 'string') return undefined;
  if (isCiphertext(text, cipher)) return 'ALREADY_SEALED';
  return references && (LOCATOR.test(text) || (!verbatim && hasReferences(text))) ? 'REFERENCE' : undefined;
}

/** Whether a reader of the document would see a secret in this value, when it stands at `path`. */
export function showsSecret(slot: Slot, path: KeyPath, options: PlanOptions, neighbours?: ConfigObject): boolean {
  const kept = keptByContent(slot, options);
  // dotenvx encrypts `left#right` up to the #, and leaves the rest.
  if (kept === 'EMPTY' || kept === 'ALREADY_SEALED') return slot.ambiguity !== undefined && looksSecret(path);
  if (fallbacksIn(slot.text).some(({ name, text }) => looksSecret([name], text))) return true;
  const shown = kept === 'REFERENCE' ? besideReferences(slot.text) : slot.text;
  if (kept === 'REFERENCE' && /^(?:Bearer |Basic )?[\s:/@,.-]*$/i.test(shown)) return false;
  // A number that is spelt in a way of its own, such as 007, is more likely meant as text.
  const isNumber = slot.type === 'number' && String(Number(shown)) === shown;
  return looksSecret(path, slot.value ?? (isNumber ? Number(shown) : shown), neighbours);
}

/** Whether any of a value stands in clear. Around a reference there may be mere glue, so only a fallback counts. */
export function showsValue(slot: Slot, options: PlanOptions): boolean {
  const kept = keptByContent(slot, options);
  return !kept || (kept === 'REFERENCE' && fallbacksIn(slot.text).length > 0);
}

/** `showsSecret` for the values of one target, each among its neighbours. */
export function judgeOf({ slots }: Target, options: PlanOptions): (slot: Slot, path: KeyPath) => boolean {
  const parents = new Map<string, ConfigObject>();
  const parentOf = (path: KeyPath): ConfigObject => {
    const id = JSON.stringify(path.slice(0, -1));
    if (!parents.has(id)) parents.set(id, Object.create(null) as ConfigObject);
    return parents.get(id)!;
  };
  for (const slot of slots) for (const path of pathsOf(slot)) parentOf(path)[path.at(-1)!] = slot.text;
  return (slot, path) => showsSecret(slot, path, options, parentOf(path));
}

/** Whether a line of a comment shows a secret, as a setting that was commented out does. */
export function commentShowsSecret(line: string, cipher?: CipherTraits): boolean {
  const inClear = line.replace(/(?<=[=:\s"'])[^\s"'=][^\s"']*/g, (word) => (isCiphertext(word, cipher) ? '' : word));
  return looksSecret([], besideReferences(inClear));
}

/** The fallbacks that are not blank, each with the name that it stands in for. A shell's `${NAME:-text}` counts too. */
function fallbacksIn(text: string): Fallback[] {
  const found: Fallback[] = [];
  besideReferences(text.replace(/\$\{(\w+):?-/g, '${env:$1:-'), found);
  return found.filter((fallback) => fallback.text !== '');
}

/** A text with each reference replaced by its fallback. One that is too intricate stays, and so counts as shown. */
function besideReferences(text: string, found: Fallback[] = []): string {
  if (LOCATOR.test(text)) return '';
  let shown = text;
  for (let level = 0; level < MAX_NESTING && hasReferences(shown); level++) {
    shown = shown.replace(INNERMOST, (_, braced?: string, angled?: string) => {
      const body = braced ?? angled!;
      const at = body.indexOf(':-');
      if (at < 0) return GAP;
      const fallback = body.slice(at + 2);
      found.push({ name: body.slice(0, at).replace(/\|\w+/g, ''), text: fallback.replaceAll(GAP, '') });
      return fallback;
    });
  }
  return shown.replaceAll(GAP, '');
}
