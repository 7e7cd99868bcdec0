import { Console } from 'node:console';
import { existsSync, realpathSync, statSync } from 'node:fs';
import { Writable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { createJiti } from 'jiti';
import { conventionsOf, interceptLoads } from '@layerconf/conventions';
import { ConfigError, type AppConfigBuilder, type StandardSchema } from '@layerconf/core';
import { reportFailure } from '../support/failure';
import { formatOfFile } from '../support/file-format';
import type { Recipe } from './options';

const TAKEN = Symbol('builder');

type Exports = { default?: unknown; builder?: unknown; schema?: unknown };

/** Runs a config module, which calls `loadConfig`, or exports a builder, or a function or a promise that gives one. */
export async function loadModule(file: string): Promise<Recipe> {
  const problem = (code: string, message: string, line?: number): ConfigError =>
    new ConfigError({ code, message, origin: { source: 'module', file, ...(line ? { line } : {}) } });
  if (!existsSync(file) || statSync(file).isDirectory()) {
    throw problem('FILE_NOT_FOUND', 'the file was not found. Check its name, and the folder that you are in');
  }
  if (formatOfFile(file)) throw problem('INVALID_MODULE', 'this is data, not a module. Give it with -f');

  // What the module logs must not end up in output that a script reads.
  globalThis.console = new Console(process.stderr);
  const path = realpathSync(file);
  const failed = (error: unknown): ConfigError => problem('MODULE_FAILED', describe(error), lineOf(error, path));
  // Its timers and promises may fail later, when no caller is left to catch it.
  process.on('unhandledRejection', (error) => {
    if (!(TAKEN in Object(error))) throw error;
  });
  process.prependListener('uncaughtException', (error) => {
    if (lineOf(error, path)) process.exit(reportFailure(failed(error)));
  });
  let found: { builder?: unknown; schema?: unknown } = {};
  // The module ends where it would load its config, since the command builds that in a way of its own, offline say.
  let resume: (() => void) | undefined;
  const stopIntercepting = interceptLoads((builder) => {
    found.builder ??= builder;
    const taken = Object.assign(new Error('The layerconf command ends the module at loadConfig'), { [TAKEN]: true });
    resume ??= muzzle(taken);
    throw taken;
  });
  // With nothing left to wait for, Node would end the process as if all were well.
  const stalled = new Promise<never>((_, reject) =>
    process.once('beforeExit', () => reject(problem('MODULE_FAILED', 'the module awaits something that never ends'))),
  );
  try {
    const exported = await Promise.race([run(path).then((loaded) => exportsOf(Object(loaded) as Exports)), stalled]);
    if (!found.builder) found = exported;
  } catch (error) {
    if (!found.builder) throw error instanceof ConfigError ? error : failed(error);
  } finally {
    // The handlers of a load that was not awaited run first.
    await setImmediate();
    resume?.();
    stopIntercepting();
  }

  const { builder, schema } = found;
  if (!isBuilder(builder)) {
    const fix = has(builder, 'explain')
      ? 'It exports a built config: leave out .build()'
      : 'Write: export default new AppConfigBuilder().addSource(...), or call loadConfigSync()';
    throw problem('INVALID_MODULE', `the module must export a builder. ${fix}`);
  }
  if (schema !== undefined && !has((schema as StandardSchema | null)?.['~standard'], 'validate')) {
    throw problem('INVALID_MODULE', 'schema must be a Standard Schema, such as one of zod, valibot, arktype or joi 18');
  }
  return { builder, schema: (schema as StandardSchema | undefined) ?? conventionsOf(builder)?.schema, module: file };
}

function run(path: string): Promise<unknown> {
  // With no cache, which would leave a copy of the module in a shared temporary folder.
  const options = { fsCache: false, interopDefault: false, tsconfigPaths: /\.[cm]?ts$/.test(path) };
  return createJiti(path, options).import(path);
}

/** Keeps a module's own `catch` from reporting its end as a failure, and from exiting. Returns a function that stops. */
function muzzle(taken: Error): () => void {
  const [{ exit, exitCode }, { console }] = [process, globalThis];
  globalThis.console = new Console(new Writable({ write: (_chunk, _encoding, done) => done() }));
  process.exit = () => {
    throw taken;
  };
  return () => {
    Object.assign(process, { exit, exitCode });
    globalThis.console = console;
  };
}

async function exportsOf(exports: Exports): Promise<{ builder: unknown; schema: unknown }> {
  // The exports of a CommonJS module may arrive as its default export.
  const inner = Object(exports.default) as Exports;
  const exported = exports.builder ?? inner.builder ?? inner.default ?? exports.default ?? exports;
  const builder: unknown = await (typeof exported === 'function' ? exported() : exported);
  return { builder, schema: exports.schema ?? inner.schema };
}

const has = (value: unknown, method: string): boolean =>
  typeof (value as Record<string, unknown> | undefined)?.[method] === 'function';

/** By its shape, since the module may bring its own copy of core. */
const isBuilder = (value: unknown): value is AppConfigBuilder => has(value, 'addSource') && has(value, 'build');

/** Only messages that are known to quote names, and never values or source text, are passed on. */
function describe(error: unknown): string {
  const { name, code, message, stack } = Object(error) as Partial<NodeJS.ErrnoException>;
  const [first = ''] = String(message).split('\n');
  const [thrower = ''] = String(stack).match(/^ {4}at (?!check ).*/m) ?? [];
  const safe =
    /MODULE_NOT_FOUND$|^ERR_PACKAGE_PATH_NOT_EXPORTED$/.test(String(code)) ||
    /^[\w$.() ,]+ is not (?:defined|a function|a constructor)$/.test(first) ||
    /^(?:The requested module|Named export) '/.test(first) ||
    (name === 'TypeError' && !code && /AppConfigBuilder|new \w+(?:Source|Provider) /.test(thrower));
  if (safe) return `the module failed: ${first}`;
  if (first.startsWith('ParseError')) return 'the module has a syntax error';
  const kind = [typeof name === 'string' ? name : 'an error', typeof code === 'string' && `(${code})`].filter(Boolean);
  return `the module threw ${kind.join(' ')}. Its message may quote a secret: run the module by itself to see it`;
}

function lineOf(error: unknown, path: string): number | undefined {
  const stack = String((Object(error) as Error).stack).replaceAll(pathToFileURL(path).href, path);
  const line = stack.split(`${path}:`)[1]?.match(/^\d+/)?.[0];
  return line === undefined ? undefined : Number(line);
}
