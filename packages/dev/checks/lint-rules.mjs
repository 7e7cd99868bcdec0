// The lint rules that hold the architecture do fire. Each case is a line added to a real file.
import { match } from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ESLint } from 'eslint';
import { root } from '../workspace.mjs';
import { check } from './consumer.mjs';

const CASES = [
  ['file/src/failures.ts', "import { readTextFile } from './read';", /Dependency cycle/],
  ['file/src/failures.ts', "import type { FileSource } from './index';", /Dependency cycle/],
  ['file/src/failures.ts', "require('./read') as typeof import('./read');", /Dependency cycle/],
  ['file/src/failures.ts', "require('./positions');", /lazy load by its form/],
  ['file/src/failures.ts', "import '@layerconf/source-json';", /lower floors/],
  ['cli/src/index.ts', "import 'layerconf';", /lower floors/],
  ['core/src/errors.ts', "import 'node:util';", /deepmerge-ts alone/],
  ['core/src/errors.ts', "import './tree';", /one way/],
  ['core/src/tree/index.ts', "import type { AppConfig } from '../config/app-config';", /one way/],
];

const eslint = new ESLint({ cwd: root });
for (const [file, line, problem] of CASES) {
  await check(`${file} cannot have ${line}`, async () => {
    const filePath = join(root, 'packages', file);
    const [{ messages }] = await eslint.lintText(`${line}\n${readFileSync(filePath, 'utf8')}`, { filePath });
    match(messages.flatMap(({ line, message }) => (line === 1 ? message : [])).join('\n'), problem);
  });
}
