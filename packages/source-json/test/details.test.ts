import { parseJsonLayer } from '@layerconf/source-json';

test('a key that is written again names the lines that lost', () => {
  const { details } = parseJsonLayer('{"a": {"b": 1,\n"b": [2],\n"c": 1,\n"b": 3}}');
  expect(details(['a', 'b']).replaces.map(({ line }) => line)).toEqual([2, 1]);
  expect([['a'], ['a', 'c'], ['none', 'b']].map((path) => details(path).replaces)).toEqual(Array(3).fill(undefined));
});
