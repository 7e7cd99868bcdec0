import { basename, resolve } from 'node:path';
import { CHOOSERS } from '@layerconf/conventions';
import type { InputOptions } from '../input/options';
import { recipeOf } from '../input/recipe';
import { UserError } from '../support/failure';
import { isIgnored, isTracked } from '../support/git';
import { fileOf, type Project } from './dry-run';
import { sample } from './sample';

/** `local.yaml`, `local-production.json`, `config.local.yaml`, `.env.local` and the like. */
const LOCAL_NAME = /(?:^|\.)local(?:$|[.-])/;

/** A project as every machine has it: in the environment that `--environment` names, and without its local files. */
export async function sharedProject(options: InputOptions): Promise<Project> {
  for (const name of CHOOSERS) delete process.env[name];
  const project = { options, recipe: await recipeOf(options) };
  if (options.file) return project;

  const { layers, folder, shape } = await sample(project);
  const filled = layers.filter(({ values }) => Object.keys(values).length > 0);
  const without = new Set<string | undefined>();
  for (const layer of filled) {
    const file = fileOf(layer);
    if (file === undefined || file === options.manifest) continue;
    const path = resolve(folder, file);
    const isLocal = layer.variables === 'only' || LOCAL_NAME.test(basename(file)) || (await isIgnored(path));
    if (isLocal && !(await isTracked(path))) without.add(file);
  }
  if (!shape && !options.manifest && without.size > 0 && filled.every((layer) => without.has(fileOf(layer)))) {
    const flags = [...without].map((file) => `-f ${file}`).join(' ');
    throw new UserError(`The config is all in local files, which other machines lack. To use them, add ${flags}`);
  }
  return { ...project, without };
}
