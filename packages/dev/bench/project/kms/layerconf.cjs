const { AppConfigBuilder } = require('@layerconf/core');
const { KmsProvider } = require('@layerconf/provider-kms');
const { DotenvSource } = require('@layerconf/source-dotenv');

new AppConfigBuilder()
  .addSource(new DotenvSource(process.argv[2]))
  .addProvider(new KmsProvider({ keyId: process.env.KMS_KEY_ID }))
  .build()
  .then((config) => console.log(JSON.stringify({ result: config.toObject() })));
