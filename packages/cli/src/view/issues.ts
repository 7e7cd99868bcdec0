import { formatOrigin, printable, type ConfigIssue } from '@layerconf/core';
import { hanging, joined, span, widthOf, type Line, type Span } from './text';

/** Problems and warnings: one line each if all of them fit, and otherwise each message beneath its place. */
export function issueLines(problems: readonly ConfigIssue[], warnings: readonly ConfigIssue[], width: number): Line[] {
  const describe = (label: Span, issue: ConfigIssue): Record<'label' | 'place' | 'text', Line> => ({
    label: [label],
    place: placeOf(issue),
    text: [span(printable(issue.message))],
  });
  const all = [
    ...problems.map((issue) => describe(span('error: ', 'red'), issue)),
    ...warnings.map((issue) => describe(span('warning: ', 'yellow'), issue)),
  ];
  const whole = all.map(({ label, place, text }) => [...label, ...place, span(place.length > 0 ? '  ' : ''), ...text]);
  if (whole.every((line) => widthOf(line) <= width)) return whole;
  return all.flatMap(({ label, place, text }) =>
    place.length > 0
      ? [...hanging(label, place, width), ...hanging([span('  ')], text, width)]
      : hanging(label, text, width),
  );
}

export function placeOf({ origin, path }: Pick<ConfigIssue, 'origin' | 'path'>): Line {
  const file = origin ? [[span(printable(formatOrigin(origin)), 'cyan')]] : [];
  return joined(path ? [...file, [span(printable(path), 'bold')]] : file, span('  '));
}
