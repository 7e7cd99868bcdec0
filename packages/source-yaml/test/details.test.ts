import { parseYamlLayer, scanYaml } from '@layerconf/source-yaml';
import { failure } from '../../dev/test-helpers';

describe('an empty document', () => {
  test.each(['a: 1\n---', 'a: 1\r\n---\r\n# end\r\n', '---\na: 1\n...\n---\n---\n', '---\n# head\n---\na: 1'])(
    'is passed over in %j',
    (text) => {
      const { values, locate } = parseYamlLayer(text);
      expect([values, locate(['a']).column]).toEqual([{ a: 1 }, 4]);
      expect(scanYaml(text).map(({ path, start, end }) => [path, text.slice(start, end)])).toEqual([
        [[], ''],
        [['a'], '1'],
      ]);
    },
  );

  test('beside another is an empty config', () => expect(parseYamlLayer('---\n---\n').values).toEqual({}));

  test.each(['a: 1\n---\n---\nb: 2', 'a: 1\n---\n\n~', 'a: 1\n---\n\n""'])(
    'hides no second one in %j',
    async (text) => {
      const { issues } = await failure(() => parseYamlLayer(text));
      expect(issues).toMatchObject([{ code: 'SEVERAL_DOCUMENTS', origin: { line: 4 } }]);
    },
  );
});

test('a value is blank only where nothing is written', () => {
  const { values, details } = parseYamlLayer('a:\n  # b: 1\nc: #x\nd: ~\ne: null\nf: ""\ng: !!null\nh: |\ni:\n  j: 1');
  expect(Object.keys(values).filter((key) => details([key]).blank)).toEqual(['a', 'c']);
});

describe('aliases', () => {
  const { details } = parseYamlLayer(
    [
      'base: &base { pw: &pw x, host: h, list: [1] }',
      'copy: *base',
      'merged: { host: own, <<: [*base, { pw: other }] }',
      'all: [*pw]',
      'alone: x',
    ].join('\n'),
  );
  const aliasesOf = (path) => details(path.split('.')).aliases;

  test.each([
    [['base.pw', 'copy.pw', 'merged.pw', 'all.0']],
    [['base.host', 'copy.host']],
    [['base.list.0', 'copy.list.0', 'merged.list.0']],
    [['base', 'copy']],
  ])('%j share one list', (paths) => {
    expect(aliasesOf(paths[0]).map((path) => path.join('.'))).toEqual(paths);
    expect(new Set(paths.map(aliasesOf)).size).toBe(1);
  });

  test.each(['alone', 'merged.host', 'merged', 'none'])('%s has none', (path) => {
    expect(aliasesOf(path)).toBeUndefined();
  });

  const bomb = Array.from({ length: 40 }, (_, at) => `b${at + 1}: &b${at + 1} [*b${at}, *b${at}]`).join('\n');
  test.each(['a: &a { b: *a }', `a: &b0 1\n${bomb}`])('without end are a limit (%#)', async (text) => {
    expect((await failure(() => parseYamlLayer(text).details(['a']).aliases)).issues[0].code).toBe('LIMIT');
  });
});
