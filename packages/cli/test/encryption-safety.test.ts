import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { PLAIN, VALUES, workspace } from './encryption-project';
import { seen, startInTerminal } from './project';
import { bareEnv, BIN, resultOf } from './run-cli';

const NODE_OPTIONS = `--require ${JSON.stringify(join(__dirname, 'fixtures/encryption/disk-fault.cjs'))}`;
const OTHER_KEY = `DOTENV_PRIVATE_KEY_OTHER=${'a1'.repeat(32)}\n`;
const CLEAR = { '.env': PLAIN, '.env.keys': OTHER_KEY };

let sealed;
beforeAll(async () => {
  const { ok, files } = workspace(CLEAR);
  await ok('encrypt');
  sealed = files();
});

describe.each([
  ['a kill', undefined],
  ['a full disk', 'ENOSPC'],
])('%s at each step', (_, FAULT) => {
  test.each(['encrypt', 'set PASSWORD hunter2', 'rotate', 'decrypt'])(
    'of %s loses no value and no key, and the next run tidies up',
    async (args) => {
      const start = args === 'encrypt' ? CLEAR : sealed;
      let step = 1;
      for (; ; step++) {
        const { cli, ok, load, read, files, mode } = workspace(start);
        const result = await cli(args, { env: { NODE_OPTIONS, FAULT, FAULT_STEP: String(step) } });
        if (result.code === 0) break;
        expect(result).toMatchObject(
          FAULT ? { code: 1, stderr: expect.stringContaining('the disk is full') } : { signal: 'SIGKILL' },
        );
        expect(await load()).toEqual(VALUES);
        for (const key of start['.env.keys'].match(/\w{64}/g)) expect(read('.env.keys')).toContain(key);
        for (const draft of Object.keys(files()).filter((name) => name.startsWith('.env.keys.'))) {
          expect(mode(draft)).toBe(0o600);
        }
        if (!FAULT) await ok(args);
        expect([Object.keys(files()), await load()]).toEqual([['.env', '.env.keys'], VALUES]);
      }
      expect(step).toBeGreaterThan(6);
    },
    240_000,
  );
});

test('a write that the system cuts short leaves the plaintext', async () => {
  const text = `A=${'x'.repeat(20_000)}\n`;
  const { cwd, files } = workspace({ '.env': text });
  const args = ['-c', 'ulimit -f 8; exec "$@"', 'sh', process.execPath, BIN, 'encrypt'];
  const result = await resultOf(spawn('sh', args, { cwd, env: bareEnv({ cwd }) }));
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining('cannot be written') });
  expect(files()).toEqual({ '.env': text, '.env.keys': expect.any(String) });
});

test('commands that run at once lose nothing', async () => {
  const { ok, load, files } = workspace({ '.env': PLAIN, '.env.a': PLAIN, '.env.b': PLAIN, '.env.c': sealed['.env'] });
  const env = { DOTENV_PRIVATE_KEY_C: /KEY=(\w+)/.exec(sealed['.env.keys'])[1] };
  const commands = ['encrypt', 'encrypt', 'set X 1', 'set Y 2', 'encrypt .env.a', 'encrypt .env.b'];
  commands.push('rotate .env.c', 'set Z 3 -f .env.c', 'rotate .env.c');
  await Promise.all(commands.map((args) => ok(args, { env })));
  const names = ['.env', '.env.a', '.env.b', '.env.c'];
  expect(await Promise.all(names.map((name) => load(name)))).toEqual([
    { ...VALUES, X: '1', Y: '2' },
    VALUES,
    VALUES,
    { ...VALUES, Z: '3' },
  ]);
  expect(Object.keys(files())).toEqual([...names, '.env.keys']);
}, 120_000);

describe('the prompt, in a terminal', () => {
  async function type(keys) {
    const space = workspace(sealed);
    const { child, result } = startInTerminal(['set', 'PASSWORD'], { cwd: space.cwd, columns: 80 });
    await seen(child.stdout, 'Value of PASSWORD (hidden): ');
    child.stdin.write(keys);
    const ended = await result;
    expect(ended.stdout).not.toContain('s3c');
    return { ...space, ...ended };
  }

  test('shows nothing, and lets the line be edited', async () => {
    const { code, load } = await type('wrong\x15 s3cré$t!\x7f\r');
    expect([code, await load()]).toEqual([0, { ...VALUES, PASSWORD: ' s3cré$t' }]);
  });

  test.each([
    ['Ctrl-C', 's3c\x03', ''],
    ['Ctrl-D', '\x04', 'no value was given'],
    ['a paste of several lines', 's3c one\rs3c two', 'takes one line'],
  ])('changes nothing after %s', async (_, keys, message) => {
    const { code, stdout, files } = await type(keys);
    expect(code).not.toBe(0);
    expect([stdout, files()]).toEqual([expect.stringContaining(message), sealed]);
  });
});
