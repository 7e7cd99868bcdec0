import { printable } from '@layerconf/core';
import type { Need } from '../static/survey';
import { placeOf } from './issues';
import { hanging, padded, span, widest, wrap, type Line } from './text';

/** What a start needs, each beside where it is asked for. Nothing if there is none. */
export function needLines(title: string, needs: readonly Need[], width: number): Line[] {
  if (needs.length === 0) return [];
  const names = needs.map(({ reference, variable = reference }) => [span(printable(variable))]);
  const column = Math.min(widest(names), 40);
  return [
    ...wrap([span(title, 'bold')], width),
    ...needs.flatMap((need, index) => {
      const place = placeOf({ origin: need.origin, path: need.path === need.variable ? undefined : need.path });
      const key = need.key ? [span(`  (opened by ${printable(need.key)})`, 'dim')] : [];
      const line = [...padded(names[index]!, column), span('  '), ...place, ...key];
      return hanging([span('  ')], line, width - 2, [span('    ')]);
    }),
  ];
}
