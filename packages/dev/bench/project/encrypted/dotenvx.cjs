const result = {};
require('@dotenvx/dotenvx').config({ processEnv: result, quiet: true, strict: true });
delete result.DOTENV_PUBLIC_KEY;
console.log(JSON.stringify({ result }));
