// Usage: npm run release -- VERSION [--dry-run]. Gives every package one version, commits, tags and publishes.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { tempFolder } from './checks/consumer.mjs';
import { packages, root } from './workspace.mjs';

const { values, positionals } = parseArgs({ options: { 'dry-run': { type: 'boolean' } }, allowPositionals: true });
const [version = ''] = positionals;
const dryRun = values['dry-run'] === true;
const git = (...args) => execFileSync('git', args, { cwd: root, encoding: 'utf8' });

function stop(message) {
  console.error(message);
  process.exit(2);
}

function setVersion(dir) {
  const file = join(dir, 'package.json');
  const manifest = { ...JSON.parse(readFileSync(file, 'utf8')), version };
  for (const list of [manifest.dependencies, manifest.peerDependencies]) {
    for (const [name, range] of Object.entries(list ?? {})) {
      if (name.startsWith('@layerconf/') && range.startsWith('^')) list[name] = `^${version}`;
    }
  }
  writeFileSync(file, `${JSON.stringify(manifest, null, 2)}\n`);
}

/** Each package after those that it needs, so that whatever has been published can be installed. */
function inOrder() {
  const ordered = new Set();
  const add = (next) => {
    const needs = { ...next.manifest.dependencies, ...next.manifest.peerDependencies };
    packages.filter(({ manifest }) => manifest.name in needs).forEach(add);
    ordered.add(next);
  };
  packages.forEach(add);
  return [...ordered];
}

function isPublished(name) {
  try {
    return execFileSync('npm', ['view', `${name}@${version}`, 'version'], { stdio: 'pipe' }).length > 0;
  } catch {
    return false;
  }
}

if (!/^\d+\.\d+\.\d+(-[\w.]+)?$/.test(version)) stop('Give the new version: npm run release -- 1.2.3 [--dry-run]');
if (!dryRun && git('status', '--porcelain') !== '') stop('Commit or remove your changes first');

if (!dryRun && git('tag', '--list', `v${version}`) === '') {
  for (const dir of [root, ...packages.map(({ dir }) => dir)]) setVersion(dir);
  git('commit', '--all', '--allow-empty', '--message', `Release ${version}`);
  git('tag', `v${version}`);
} else if (!dryRun && git('diff', `v${version}`) !== '')
  stop(`v${version} is the tag of other code. Choose a new version`);

for (const { dir, manifest } of inOrder()) {
  // A release that was cut off goes on where it stopped.
  if (!dryRun && isPublished(manifest.name)) continue;
  const cwd = dryRun ? tempFolder() : dir;
  if (dryRun) {
    cpSync(dir, cwd, { recursive: true, filter: (path) => basename(path) !== 'node_modules' });
    setVersion(cwd);
  }
  const flags = ['--tag', version.includes('-') ? 'next' : 'latest', ...(dryRun ? ['--dry-run'] : [])];
  execFileSync('npm', ['publish', '--loglevel', 'error', ...flags], { cwd, stdio: 'inherit' });
}
