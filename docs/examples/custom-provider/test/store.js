import { once } from 'node:events';
import { createServer } from 'node:http';

/** Starts a stand-in for the store on a free loopback port. */
export async function startStore() {
  const token = 'acme-test-token';
  const secrets = new Map();
  let override;

  function answer({ url, headers }) {
    if (override && override.times-- > 0) return override.answer;
    if (headers.authorization !== `Bearer ${token}`) return [401, '{"error":"bad_token"}'];
    const secret = secrets.get(url.replace('/v1/secrets/', ''));
    return secret ? [200, JSON.stringify(secret)] : [404, '{"error":"no_such_secret"}'];
  }

  const server = createServer((request, response) => {
    const [status, body] = answer(request);
    if (status) response.writeHead(status).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${server.address().port}`,
    token,
    put: (name, value) => secrets.set(name, { value, version: (secrets.get(name)?.version ?? 0) + 1 }),
    answerWith: (status, body, times = Infinity) => (override = { answer: [status, body], times }),
    stall: () => (override = { answer: [], times: Infinity }),
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}
