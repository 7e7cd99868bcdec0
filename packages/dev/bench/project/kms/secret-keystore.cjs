const { readFileSync } = require('node:fs');
const { createSecretKeyStore } = require('@faizahmedfarooqui/secret-keystore');

const source = { type: 'env', content: readFileSync(process.argv[2], 'utf8') };
createSecretKeyStore(source, process.env.KMS_KEY_ID, { logLevel: 'silent' }).then((store) => {
  console.log(JSON.stringify({ result: store.getAll() }));
  store.destroy();
});
