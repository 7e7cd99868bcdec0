import type { Command } from 'commander';
import { addCheck } from './check';
import { addCompile } from './compile';
import { addDiff } from './diff';
import { addExplain } from './explain';
import { addGet } from './get';
import { addPrint } from './print';
import { addRun } from './run';
import { addTypes } from './types';

/** Declares the commands that read a config, in the order of the help. */
export function addInspectionCommands(program: Command): void {
  for (const add of [addExplain, addPrint, addGet, addCheck, addDiff, addTypes, addCompile, addRun]) add(program);
}
