// Usage: encrypt.cjs PACKAGE FROM TO. Both packages have the same function.
const { readFileSync, writeFileSync } = require('node:fs');

const [name, from, to] = process.argv.slice(2);
require(name)
  .encryptKMSEnvContent(readFileSync(from, 'utf8'), process.env.KMS_KEY_ID, { logLevel: 'silent' })
  .then(({ content }) => {
    writeFileSync(to, content);
    console.log('{}');
  });
