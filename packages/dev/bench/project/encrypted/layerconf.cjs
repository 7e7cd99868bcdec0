const { AppConfigBuilder } = require('@layerconf/core');
const { EncryptedDotenvSource } = require('@layerconf/source-encrypted-dotenv');

new AppConfigBuilder()
  .addSource(new EncryptedDotenvSource())
  .build()
  .then((config) => console.log(JSON.stringify({ result: config.toObject() })));
