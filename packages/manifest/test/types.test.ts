import { join } from 'node:path';
import ts from 'typescript';

test("a result's type is inferred from its schema, and env-manager's types are all there", () => {
  const root = join(__dirname, '../../..');
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const fixture = join(__dirname, 'fixtures/inferred-types.ts');
  const program = ts.createProgram([fixture], options);
  const problems = ts.getPreEmitDiagnostics(program, program.getSourceFile(fixture));
  expect(ts.formatDiagnostics(problems, ts.createCompilerHost(options))).toBe('');
}, 180_000);
