// Usage: api.mjs [--write]. The public API is as packages/dev/api lists it, so that no change goes unannounced.
import { strictEqual } from 'node:assert';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { entryPoints, root } from '../workspace.mjs';
import { check, run } from './consumer.mjs';

const program = ts.createProgram(
  entryPoints.map(({ types }) => types),
  { module: ts.ModuleKind.Node16, skipLibCheck: true },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });
const original = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

/** The exported names, then the declarations of those and of every type of the package that they mention. */
function listingOf({ types, dir }) {
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)));
  const declarations = new Set();
  const add = (symbol) => {
    for (const node of original(symbol).declarations ?? []) {
      const isTopLevel =
        node.parent &&
        (ts.isSourceFile(node.parent) || ts.isModuleBlock(node.parent) || ts.isVariableDeclaration(node));
      if (!isTopLevel || declarations.has(node) || !node.getSourceFile().fileName.startsWith(join(dir, 'dist')))
        continue;
      declarations.add(node);
      visit(node);
    }
  };
  const visit = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) add(symbol);
    ts.forEachChild(node, visit);
  };
  exported.forEach(add);

  const names = exported.map((symbol) => {
    const { name } = original(symbol);
    return `export ${name === symbol.name ? name : `${symbol.name} = ${name}`}`;
  });
  const texts = [...declarations].map((node) =>
    printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/^(export )?(declare )?/, ''),
  );
  const listing = `${names.sort().join('\n')}\n\n${texts.sort().join('\n')}\n`;
  strictEqual(/\bany\b/.exec(listing), null, 'The public API has an `any`');
  return listing;
}

/** Each command's usage and flags, without their descriptions. */
function commandListing() {
  const help = (...args) => run([process.execPath, 'packages/cli/dist/bin.js', ...args, '--help'], root);
  const commands = Array.from(help().matchAll(/^ {2}(?!help )(\w+)(?: [[<]| {2})/gm), ([, name]) => name);
  return commands
    .map(
      (name) =>
        `${help(name)
          .match(/^Usage: .*|^ {2}-\S+(?: \S+)*/gm)
          .join('\n')}\n`,
    )
    .join('\n');
}

const folder = join(root, 'packages/dev/api');
for (const entry of entryPoints) {
  const name = entry.specifier.replace('@layerconf/', '').replaceAll('/', '.');
  await check(`the API of ${entry.specifier}`, () => {
    const file = join(folder, `${name}.txt`);
    const listing = name === 'cli' ? commandListing() : listingOf(entry);
    if (process.argv.includes('--write')) {
      mkdirSync(folder, { recursive: true });
      writeFileSync(file, listing);
    }
    // The difference is the message. If it is meant, run `npm run api`.
    strictEqual(listing, existsSync(file) ? readFileSync(file, 'utf8') : '');
  });
}
