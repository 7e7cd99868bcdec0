import { AppConfigBuilder } from '@layerconf/core';
import { checkDotenv, DotenvSource, parseDotenvLayer } from '@layerconf/source-dotenv';
import { parse } from 'dotenv';
import { failure, folder, printed } from '../../dev/test-helpers';

const BODY = `canary72${'Ab+/'.repeat(14)}\n${'Cd09'.repeat(16)}\ncanary72tail==`;
const PEM = `-----BEGIN PRIVATE KEY-----\n${BODY}\n-----END PRIVATE KEY-----`;

describe.each(['build', 'buildSync'])('%s', (build) => {
  const load = async (text) => {
    const builder = new AppConfigBuilder({ cwd: folder({ '.env': text }), env: {}, onWarning() {} });
    return builder.addSource(new DotenvSource())[build]();
  };
  const warningsOf = async (text) => (await load(text)).warnings.map(({ code, origin }) => `${code} ${origin.line}`);

  test.each([
    ['CONFLICT_MARKER', 2, 'A=1\n<<<<<<< HEAD\nB=1\n=======\nB=2\n>>>>>>> topic\n'],
    ['CONFLICT_MARKER', 2, 'B=2\r\n>>>>>>> 1a2b3c (subject)\r\n'],
    ['CONFLICT_MARKER', 1, '||||||| base\nB=2'],
    ['UNQUOTED_BLOCK', 2, `A=1\nKEY=${PEM}\nB=2`],
    ['UNQUOTED_BLOCK', 1, `export KEY=${PEM}`.replaceAll('\n', '\r\n')],
    ['UNQUOTED_BLOCK', 2, `KEY=\n${PEM}`],
    ['UNQUOTED_BLOCK', 1, `KEY="${PEM}`],
    ['UNQUOTED_BLOCK', 1, `# KEY=${PEM}`],
    ['UNQUOTED_BLOCK', 1, `KEY=${PEM.replaceAll('\n', '\n  ')}`],
    ['UNQUOTED_BLOCK', 1, `KEY=${PEM.replaceAll('\n', '\\\n')}`],
    ['UNQUOTED_BLOCK', 1, `KEY=-----BEGIN PRIVATE KEY-----\n${BODY}`],
    ['UNQUOTED_BLOCK', 4, 'KEY=-----BEGIN PGP MESSAGE-----\nVersion: 1\ncanary72=\n-----END PGP MESSAGE-----'],
    ['UNQUOTED_BLOCK', 2, `KEY=${BODY}`],
  ])('%s is an error at line %d, which quotes nothing (%#)', async (code, line, text) => {
    for (const work of [load(text), () => checkDotenv(text, { file: '.env' })]) {
      const error = await failure(work);
      expect(error.issues).toMatchObject([{ code, origin: { file: '.env', line } }]);
      expect(printed(error)).not.toContain('canary72');
    }
  });

  test.each([
    `KEY="${PEM}"`,
    `KEY='${PEM}'`,
    `KEY=${PEM.replaceAll('\n', '\\n')}`,
    PEM.replace(/^/gm, '# '),
    'HEADER=-----BEGIN CERTIFICATE-----\nFOOTER=-----END CERTIFICATE-----',
    'A=1\n=======\nB=<<<<<<< x\n# >>>>>>> y',
  ])('what only looks like one loads, also beside a stray line (%#)', async (text) => {
    expect((await load(`stray\n${text}`)).toObject()).toEqual(parse(text));
  });

  test('conflict markers inside quotes draw a warning', async () => {
    expect(await warningsOf('A="x\n<<<<<<< HEAD\ny\n=======\nz\n>>>>>>> topic\n"')).toEqual(['CONFLICT_MARKER 1']);
  });

  test.each([
    String.raw`TOOL="C:\tools\node\run.exe"`,
    String.raw`A="d:\new"`,
    String.raw`A="C:\\tools\\node"`,
    String.raw`A="\\nas\share"`,
    String.raw`A=".\node_modules"`,
    String.raw`A="%APPDATA%\npm"`,
    String.raw`A="bin\release"`,
    String.raw`A="app\models\news"`,
    String.raw`A="--log C:\run.log"`,
    String.raw`DB_USER="CORP\nina"`,
  ])("%s has dotenv's value, and a warning", async (text) => {
    const config = await load(text);
    expect(config.toObject()).toEqual(parse(text));
    expect(config.warnings).toMatchObject([
      { code: 'BACKSLASH_IN_QUOTES', message: expect.stringContaining('single') },
    ]);
  });

  test.each([
    `KEY_FILE="${PEM.replaceAll('\n', '\\n')}\\n"`,
    String.raw`A="Hello,\nworld\r\n\tbye"`,
    String.raw`A="Plan B:\nwait"`,
    String.raw`A="{\"a\":\"caf\u00e9\"}\n"`,
    String.raw`A="C:\tools\bin"`,
    String.raw`A='C:\tools\node'`,
    String.raw`A=C:\tools\node`,
  ])('%s draws none', async (text) => expect(await warningsOf(text)).toEqual([]));

  test('a name that is written again names the lines that lost', async () => {
    const text = 'A=1\nB=1\nA=2\nexport A=3';
    const { details } = parseDotenvLayer(text);
    expect([details(['A']).replaces.map(({ line }) => line), details(['B'])]).toEqual([[3, 1], undefined]);
    expect((await load(text)).explain('A').overridden.map(({ line }) => line)).toEqual([3, 1]);
  });
});
