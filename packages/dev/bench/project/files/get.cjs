// Usage: get.cjs PROGRAM. Times `get` on the config that the program exports.
const PATHS = ['section3.port', 'section12.timeout', 'section17.maxIdle', 'section0.timeout'];
const CALLS = 200_000;

Promise.resolve(require(process.argv[2])).then((config) => {
  const read = () => {
    let sum = 0;
    for (let call = 0; call < CALLS; call++) sum += config.get(PATHS[call % PATHS.length]);
    return sum / (CALLS / PATHS.length);
  };
  read();
  const start = performance.now();
  const result = read();
  console.log(JSON.stringify({ result, ns: ((performance.now() - start) * 1e6) / CALLS }));
});
