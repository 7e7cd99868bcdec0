import { parseJson } from '@layerconf/core';
import fc from 'fast-check';
import { builder } from './helpers';

test('text that is not JSON is undefined', () => {
  expect(['', '{a: 1}', '[1,]', '01'].map(parseJson)).toEqual([undefined, undefined, undefined, undefined]);
});

test('a long run of escapes is read', () => {
  expect(parseJson(`[1.5, "${'\\n'.repeat(7e6)}"]`)[1]).toHaveLength(7e6);
});

test('every number keeps its spelling, whatever the strings around it', async () => {
  const number = fc.stringMatching(/^-?(0|[1-9]\d{0,20})(\.\d{1,4})?([eE][+-]?\d{1,3})?$/);
  const property = fc.asyncProperty(
    fc.array(fc.tuple(number, fc.string({ unit: fc.constantFrom(...'"\\1.0e- ') }))),
    async (pairs) => {
      const json = `{"list": [${pairs.map(([text, string]) => `[${text}, ${JSON.stringify(string)}]`)}]}`;
      const config = await builder(parseJson(json)).build();
      expect(pairs.map((_, index) => [config.getString(['list', index, 0]), config.get(['list', index, 1])])).toEqual(
        pairs,
      );
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 200 });
});
