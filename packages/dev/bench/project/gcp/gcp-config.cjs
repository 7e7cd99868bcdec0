const schema = {};
for (let index = 0; index < 20; index++) schema[`secret${index}`] = { secret: `secret${index}` };
require('@qatalog/gcp-config')
  .load({ project: process.env.GOOGLE_CLOUD_PROJECT, schema })
  .then((result) => console.log(JSON.stringify({ result })));
