import { formatOrigin, printable, type ConfigIssue } from '@layerconf/core';
import { hanging, joined, span, widthOf, type Line, type Span } from './text';

/** Problems and warnings: one line each if all of them fit, and otherwise each message beneath its place. */
export function issueLines(problems: readonly ConfigIssue[], warnings: readonly ConfigIssue[], width: number): Line[] {
  const describe = (label: Span, { origin, path, message }: ConfigIssue): Record<'label' | 'place' | 'text', Line> => ({
    label: [label],
    place: joined(
      [origin && [span(printable(formatOrigin(origin)), 'cyan')], path && [span(printable(path), 'bold')]].filter(
        (part) => Array.isArray(part),
      ),
      span('  '),
    ),
    text: [span(printable(message))],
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
