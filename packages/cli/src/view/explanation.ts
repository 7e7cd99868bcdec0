import { sep } from 'node:path';
import { formatOrigin, printable, type AppConfig, type KeyPath, type Origin } from '@layerconf/core';
import { originFrom } from '../input/paths';
import { hanging, joined, padded, span, widest, widthOf, wrap, type Line } from './text';
import { fitted, keyOf, valueAt } from './value';

/** All that is shown of one key. */
export interface Row {
  readonly key: Line;
  readonly value: Line;
  readonly from: Line;
  readonly via: readonly Line[];
  readonly overrides: readonly Line[];
}

const GAP = 2;
/** In a pipe, a longer cell pushes its own row along rather than widen the column for all. */
const MAX_PADDING = 48;
/** A value is not cut shorter than this to make room for a wider layout. */
const MIN_VALUE = 24;

/** Without `full`, places lose their column and notes are brief, as a table needs. */
export function rowOf(config: AppConfig, path: KeyPath, folder: string, full: boolean): Row {
  const { origin, references, notes = {}, overridden } = config.explain(path)!;
  const place = (at: Origin): string =>
    printable(formatOrigin({ ...originFrom(folder, folder, at), column: full ? at.column : undefined }));
  const note = (text: string): string => {
    const shown = printable(text.replace(folder + sep, ''));
    return full
      ? shown
      : shown.replace(/^.*, so the fallback is used$/, 'fallback').replace(/(?<=\S:\d+):\d+(?=$|, over )/g, '');
  };
  // The variable that set the key is its origin, which a note would only repeat.
  const hasNote = (reference: string): boolean =>
    Object.hasOwn(notes, reference) && !origin.source.endsWith(` ${reference}`);
  return {
    key: [span(keyOf(path), 'bold')],
    value: valueAt(config, path),
    from: [span(place(origin), 'cyan')],
    via: references.map((reference) => [
      span(printable(reference)),
      ...(hasNote(reference) ? [span(` (${note(notes[reference]!)})`, 'cyan')] : []),
    ]),
    overrides: overridden.map((loser) => [span(place(loser), 'dim')]),
  };
}

/** One key in full: nothing is cut. */
export function card({ key, value, from, via, overrides }: Row, width: number): Line[] {
  const facts = Object.entries({ from: [from], via, overrides }).filter(([, lines]) => lines.length > 0);
  const labelWidth = Math.max(...facts.map(([label]) => label.length)) + GAP + 2;
  return [
    ...hanging([], [...key, span(' = ', 'dim'), ...value], width - 2, [span('  ')]),
    ...facts.flatMap(([label, lines]) =>
      lines.flatMap((line, index) => fact(padded([span(index ? '' : `  ${label}`, 'dim')], labelWidth), line, width)),
    ),
  ];
}

/** Many keys, in the widest of three layouts that fits. */
export function table(rows: readonly Row[], width: number): Line[] {
  return wide(rows, width) ?? medium(rows, width) ?? rows.flatMap((row) => narrow(row, width));
}

const heading = (text: string): Line => [span(text, 'dim')];

/** A column for each kind of fact. A pipe gets one line for each key; a terminal, one for each reference. */
function wide(rows: readonly Row[], width: number): Line[] | undefined {
  const list = (lines: readonly Line[]): readonly Line[] =>
    width === Infinity && lines.length > 1 ? [joined(lines, span(', '))] : lines;
  const columns = Object.entries({
    KEY: rows.map(({ key }) => [key]),
    VALUE: rows.map(({ value }) => [value]),
    FROM: rows.map(({ from }) => [from]),
    OVERRIDES: rows.map(({ overrides }) => list(overrides)),
    VIA: rows.map(({ via }) => list(via)),
  })
    .filter(([, cells]) => cells.some((cell) => cell.length > 0))
    .map(([title, cells]) => [[heading(title)], ...cells]);

  const widths = columns.map((cells) =>
    widest(cells.flat().filter((line) => width !== Infinity || widthOf(line) <= MAX_PADDING)),
  );
  const room = width - widths.reduce((sum, own) => sum + own + GAP, -GAP) + widths[1]!;
  if (room < Math.min(widths[1]!, 2 * MIN_VALUE)) return undefined;
  widths[1] = Math.min(widths[1]!, room);

  return columns[0]!.flatMap((_, row) => {
    const cells = columns.map((column, at) => column[row]!.map((line) => (at === 1 ? fitted(line, room) : line)));
    return Array.from({ length: Math.max(...cells.map((cell) => cell.length)) }, (_, line) =>
      beside(
        cells.map((cell) => cell[line] ?? []),
        widths,
      ),
    );
  });
}

/** Three columns, with references and losers hanging beneath the origin. */
function medium(rows: readonly Row[], width: number): Line[] | undefined {
  const keys = widest([heading('KEY'), ...rows.map(({ key }) => key)]);
  const values = widest([heading('VALUE'), ...rows.map(({ value }) => value)]);
  const origins = widest(rows.map(({ from }) => from));
  const details = Math.max(origins, widest(rows.flatMap((row) => branches(row, Infinity))));
  const room = width - keys - 2 * GAP;
  const valueWidth = Math.min(values, Math.max(MIN_VALUE, room - details));
  const rest = room - valueWidth;
  if (rest < Math.max(origins, Math.min(details, 28))) return undefined;

  const widths = [keys, valueWidth, 0];
  return [
    beside(['KEY', 'VALUE', 'FROM'].map(heading), widths),
    ...rows.flatMap((row) => [
      beside([row.key, fitted(row.value, valueWidth), row.from], widths),
      ...branches(row, rest).map((line) => beside([[], [], line], widths)),
    ]),
  ];
}

/** No columns: each key is a small tree. */
function narrow(row: Row, width: number): Line[] {
  const label = [...row.key, span(' = ', 'dim')];
  const room = width - widthOf(label);
  const title =
    room >= Math.min(widthOf(row.value), 12)
      ? [[...label, ...fitted(row.value, room)]]
      : [...wrap(label, width), [span('  '), ...fitted(row.value, width - 2)]];
  return [...title, ...[row.from, ...branches(row, width - 2)].flatMap((line) => hanging([span('  ')], line, width))];
}

function branches({ via, overrides }: Row, width: number): Line[] {
  const facts = [
    ...via.map((line) => ['via', line] as const),
    ...overrides.map((line) => ['overrides', line] as const),
  ];
  return facts.flatMap(([word, line], index) => {
    const [corner, stem] = index === facts.length - 1 ? '└ ' : '├│';
    const label = [span(`${corner} ${word} `, 'dim')];
    return fact(label, line, width, padded([span(stem!, 'dim')], widthOf(label)));
  });
}

/** A note that does not fit beside its reference goes beneath it, in one piece if it can. */
function fact(label: Line, line: Line, width: number, rest = padded([], widthOf(label))): Line[] {
  if (widthOf(label) + widthOf(line) <= width) return [[...label, ...line]];
  return line.flatMap(({ text, style }, at) => hanging(at ? rest : label, [span(text.trim(), style)], width, rest));
}

function beside(cells: readonly Line[], widths: readonly number[]): Line {
  return joined(
    cells.map((cell, at) => padded(cell, widths[at]!)),
    span(' '.repeat(GAP)),
  );
}
