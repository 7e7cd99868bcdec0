import { findSecrets, planSeal, sealText, unsealText } from '@layerconf/seal';
import { brief, cipher, enc } from './helpers';

test.each([
  ['dotenv', 'A=1\n# DB_PASSWORD=hunter2\n#export API_KEY="hunter2"\nB=2 # was pg://u:hunter2@h', [2, 3, 4]],
  ['yaml', '# db:\n#   password: hunter2\na: b # token: hunter2', [2, 3]],
  ['json', '{\n// "password": "hunter2",\n/*\n * "token": "hunter2" */\n"a": "b" }', [2, 4]],
  [
    'dotenv',
    `# The password: ask for it\n# PASSWORD=\n# PASSWORD=\${env:PW}\n# TOKEN="${enc('x')}"\n# TOKEN_TTL=5`,
    [],
  ],
  ['dotenv', 'A="one\n# PASSWORD=hunter2"', []],
  ['yaml', 'a: |\n  # password: hunter2\n', []],
])('in the %s text %j, the comments with a secret are on the lines %j', (format, text, expected) => {
  const { notices } = planSeal(text, { format });
  expect(notices.map(({ code, origin }) => [code, origin.line])).toEqual(
    expected.map((line) => ['SECRET_IN_COMMENT', line]),
  );
  expect(JSON.stringify(notices)).not.toContain('hunter2');
});

test.each([
  ['yaml', 'requirePassword: 0\ntoken: { ttl: 3600 }\nttl: { accessToken: 3600 }\nsecret: 1\npassword: hunter2\n'],
  ['json', '{ "requirePassword": 0, "token": { "ttl": 3600 }, "password": "hunter2" }'],
])('a number that is no secret keeps its bytes in %s', async (format, text) => {
  const sealed = await sealText(text, { format, cipher });
  expect(brief(sealed.changed)).toEqual(['password']);
  expect((await unsealText(sealed.text, { format, cipher })).text).toBe(text);
});

test('a neighbour names a secret, also through an alias', () => {
  const text = [
    'pin: &pin 35791357',
    'env:',
    '  - { name: DB_PASSWORD, value: *pin }',
    '  - { name: DB_PORT, value: 5432 }',
    '  - { name: API_TOKEN, value: "${env:T:-hunter2}" }',
  ].join('\n');
  expect(brief(findSecrets(text, { format: 'yaml' }))).toEqual([
    'env.0.value SECRET_IN_CLEAR',
    'env.2.value SECRET_IN_CLEAR',
  ]);
  const { changed, exposed } = planSeal(text, { format: 'yaml' });
  expect([changed[0].path, ...brief(exposed)]).toEqual(['pin', 'env.2.value SECRET_IN_CLEAR']);
});

test.each([
  ['DB="Server=${env:H};Password=x"', 1],
  ['DB="Server=h;Password=${env:PW};User=u"', 0],
  ['APP_KEY=${env:K:-k3Jd9xQ2}', 1],
  ['CORS_CREDENTIALS=${env:C:-true}', 0],
])('%s leaves %i secret in clear', (text, count) => {
  expect(planSeal(text, { format: 'dotenv' }).exposed).toHaveLength(count);
});
