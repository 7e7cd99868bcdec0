import fc from 'fast-check';
import { dump, EVENT_ID, parseEvents } from 'js-yaml';
import { offsetPast } from '../src/count';

/** The nodes of js-yaml's events, but for the keys and the top level. */
function valuesIn(events) {
  const open = [];
  let count = 0;
  for (const { type } of events) {
    if (type === EVENT_ID.POP) open.pop();
    else {
      const parent = open.at(-1);
      if (parent?.type === EVENT_ID.SEQUENCE || (parent?.type === EVENT_ID.MAPPING && parent.nodes++ % 2)) count++;
      if (type !== EVENT_ID.SCALAR && type !== EVENT_ID.ALIAS) open.push({ type, nodes: 0 });
    }
  }
  return count;
}

function expectExactCount(text, events) {
  const count = valuesIn(events);
  expect([text, offsetPast(count, text)]).toEqual([text, undefined]);
  if (count > 0) expect([text, offsetPast(count - 1, text)]).toEqual([text, expect.any(Number)]);
}

test('the count before parsing is exact for any dumped document', () => {
  const string = fc.string({ unit: fc.constantFrom(...'a \n\n#:|-"\'\\,[]{?&', ': ', '- ', 'long words, '.repeat(4)) });
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof({ maxDepth: 4 }, string, fc.array(tie('tree')), fc.dictionary(string, tie('tree'), { maxKeys: 3 })),
  }));
  const flowLevel = fc.integer({ min: -1, max: 3 });
  const property = fc.property(tree, flowLevel, fc.constantFrom('\n', '\r\n', '\r'), (value, flowLevel, end) => {
    const text = dump({ value }, { flowLevel }).replaceAll('\n', end);
    expectExactCount(text, parseEvents(text, {}));
  });
  fc.assert(property, { seed: 8, numRuns: 300 });
});

test('and for any other text that js-yaml takes', () => {
  const tokens = [
    ...'[]{},"\'|#:-?\n\n  a',
    'a: ',
    '- ',
    '? ',
    ': ',
    '\n  ',
    '\n- ',
    '&x ',
    '*x ',
    '!t ',
    '"a"',
    '[a]',
  ];
  const property = fc.property(fc.string({ unit: fc.constantFrom(...tokens), maxLength: 10 }), (tail) => {
    for (const text of [`k: ${tail}`, `k:\n ${tail}`, `k: [${tail}]`, `k: {${tail}}`]) {
      let events;
      try {
        events = parseEvents(text, {});
      } catch {
        continue;
      }
      if (events.filter(({ type }) => type === EVENT_ID.DOCUMENT).length === 1) expectExactCount(text, events);
    }
  });
  fc.assert(property, { seed: 9, numRuns: 3000 });
});
