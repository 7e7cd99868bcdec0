require('dotenv').config({ quiet: true });
module.exports = require('config');
if (require.main === module) console.log(JSON.stringify({ result: module.exports }));
