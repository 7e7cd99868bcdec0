import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { installed, loadIn, ROOT } from './helpers';
import { observe, randomProject } from './random-folders';

// The package is an ES module that loads its folder once. As a function, it can be given a process for each folder.
const [bundle] = buildSync({
  absWorkingDir: ROOT,
  entryPoints: ['config'],
  bundle: true,
  platform: 'node',
  write: false,
}).outputFiles;
const runPackage = new Function('require', 'module', 'process', 'console', bundle.text);

function loadReal(cwd, env, args) {
  const module = { exports: {} };
  runPackage(require, module, { cwd: () => cwd, env, argv: ['node', 'app.js', ...args] }, { error() {} });
  return module.exports;
}

test('a random project gives what the config package gives', () => {
  const outcomes = { loaded: 0, refused: 0 };
  fc.assert(
    fc.property(randomProject, ({ files, env, args }) => {
      const cwd = installed(files);
      let real;
      try {
        real = loadReal(cwd, env, args);
      } catch (error) {
        expect(String(error)).toContain('FATAL');
        expect(() => loadIn(cwd, env, args)).toThrow('NODE_CONFIG_STRICT_MODE is on');
        return void outcomes.refused++;
      }
      // The package fails to compute a deferred value that overrides an object, and gives its insides.
      fc.pre(!JSON.stringify(real).includes('_original'));
      const { config } = loadIn(cwd, env, args);
      expect(observe(config)).toEqual(observe(real));
      for (const { origin } of config.explain()) expect(origin.source).not.toMatch(/^source /);
      outcomes.loaded++;
    }),
    { seed: 14, numRuns: 80 },
  );
  expect(outcomes.loaded).toBeGreaterThan(40);
  expect(outcomes.refused).toBeGreaterThan(0);
});
