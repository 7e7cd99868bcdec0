import { distance } from 'fastest-levenshtein';
import type { AppConfig, KeyPath } from '@layerconf/core';
import { UserError } from '../support/failure';
import { entriesOf } from './snapshot';

/** The keys that a typed path stands for. An unknown path is an error that suggests the nearest. */
export function lookUp(config: AppConfig, typed: string): KeyPath {
  const paths = pathsOf(config.toObject(), []);
  // Of `a.b` as two keys and as one, `AppConfig.get` takes the two.
  const find = (dotted: string): KeyPath | undefined =>
    paths.filter((path) => path.join('.') === dotted).sort((a, b) => b.length - a.length)[0];
  const found = find(typed) ?? find(typed.replace(/\[(\d+)\]/g, '.$1'));
  if (found) return found;

  const near = nearest(typed, paths);
  const hint = near.length > 0 ? `Did you mean ${near.join(' or ')}?` : 'With no path, explain lists every key.';
  throw new UserError(`There is no key ${typed || '""'}. ${hint}`);
}

function pathsOf(value: unknown, path: KeyPath): KeyPath[] {
  return entriesOf(value).flatMap(([key, item]) => [[...path, key], ...pathsOf(item, [...path, key])]);
}

/** Case and separators count for nothing, so `DB__MAX_IDLE` finds `db.maxIdle`. A last key alone is nearly as good. */
function nearest(typed: string, paths: readonly KeyPath[]): string[] {
  const letters = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  const wanted = letters(typed);
  const scored = paths.map((path) => {
    const name = path.join('.');
    const whole = letters(name);
    const partly = wanted.length > 2 && whole.includes(wanted) ? 2 : Infinity;
    return {
      name,
      score: Math.min(distance(wanted, whole), distance(wanted, letters(`${path.at(-1)}`)) + 0.5, partly),
    };
  });
  const best = scored.reduce((least, { score }) => Math.min(least, score), Math.max(2.5, wanted.length / 3));
  return scored
    .filter(({ score }) => score === best && score < wanted.length)
    .slice(0, 3)
    .map(({ name }) => name);
}
