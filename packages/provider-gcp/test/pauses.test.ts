import { GcpProvider } from '@layerconf/provider-gcp';
import { issue, issues } from './helpers';

// Fake timers make jest delete this file's Date when it ends. A gRPC channel's timers outlive a file, so none opens here.

test('pauses are random, below a cap that doubles up to four seconds', async () => {
  jest.useFakeTimers();
  const random = jest.spyOn(Math, 'random').mockReturnValue(0.5);
  try {
    const times: number[] = [];
    const accessSecretVersion = () => (times.push(Date.now()), Promise.reject({ code: 8 }));
    const found = issues({ a: '${gcp:db:-fallback}' }, new GcpProvider('p', { client: { accessSecretVersion } }));
    await jest.runAllTimersAsync();
    expect(await found).toEqual([issue('GCP_QUOTA_EXCEEDED')]);
    expect(times.slice(1, 8).map((time, index) => time - times[index]!)).toEqual([
      100, 200, 400, 800, 1600, 2000, 2000,
    ]);
    expect(times.at(-1)! - times[0]!).toBeGreaterThan(29_000);
  } finally {
    random.mockRestore();
    jest.useRealTimers();
  }
});
