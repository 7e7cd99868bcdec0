import { sealText, unsealText } from '@layerconf/seal';
import { cipher } from './helpers';

const YAML = [
  'x y # c',
  "'it''s'",
  '"x\\ny"',
  '"12"',
  '12',
  '$${env:X}',
  '["x"]',
  '|\n  x\n\n  y',
  '|-\n\n  x',
  '>\n  x',
];
const DOTENV = ['x y # c', "'x\ny'", '`x`', '"x\\ny"', '"{\\"a\\":1}"', "it's", '12345678'];

test.each([
  ...YAML.map((value) => ['yaml', `a: ${value}\nb: z\n`]),
  ...['"x\\ny"', '"é"', '["x", 1]'].map((value) => ['json', `{\n  "a": ${value} // c\n}\n`]),
  ...DOTENV.map((value) => ['dotenv', `PASSWORD=${value}\nB=z\n`]),
])('the %s text %j comes back byte for byte, also with a BOM and CRLF', async (format, plain) => {
  for (const text of [plain, `\ufeff${plain.replaceAll('\n', '\r\n')}`]) {
    const sealed = await sealText(text, { format, cipher });
    expect(sealed.text).not.toBe(text);
    expect((await unsealText(sealed.text, { format, cipher })).text).toBe(text);
  }
});
