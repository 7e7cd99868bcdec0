import {
  hasSyncForm,
  isLayer,
  withoutWaiting,
  type ConfigObject,
  type Layer,
  type LoadContext,
  type Source,
  type SyncLoadContext,
} from '@layerconf/core';
import type { VariableNames } from './mapping';
import { VariableLayer } from './variable-layer';

/** Options of `EnvSource`. With neither `prefix` nor `names`, it reads the variables that the schema names. */
export interface EnvSourceOptions {
  /** Only variables that start with this are read, such as `APP_`. */
  readonly prefix?: string;
  /** Variables under the prefix that have another use. One sets a key only if a source or the schema has that key. */
  readonly reserved?: readonly string[];
  /** The variable for each key, or a source that gives that tree. Only these are read, and an empty one is unset. */
  readonly names?: VariableNames | Source;
  /** Whether a variable from an earlier dotenv source counts as a real one does. Default: false. */
  readonly dotenv?: boolean;
}

const isSource = (names: EnvSourceOptions['names']): names is Source => typeof names?.load === 'function';

/** Sets keys from variables: those that the schema names or, with a prefix, `db.maxIdle` from `APP_DB__MAX_IDLE`. */
export class EnvSource implements Source {
  readonly name = 'environment';
  readonly #options: EnvSourceOptions;

  constructor(options: EnvSourceOptions = {}) {
    // A prefix that is undefined by mistake would otherwise read other variables, in silence.
    if (typeof options !== 'object' || !options || ('prefix' in options && typeof options.prefix !== 'string')) {
      throw new TypeError("EnvSource needs a prefix that is text, such as { prefix: 'APP_' }, or none at all");
    }
    if (options.prefix !== undefined && options.names) {
      throw new TypeError('EnvSource takes a prefix or names. To use both, add two sources');
    }
    this.#options = { ...options };
  }

  async load(context: LoadContext): Promise<Layer> {
    const { names, dotenv } = this.#options;
    const written = dotenv ? await context.variableNames?.() : undefined;
    const beneath = this.#mayOverride(context, written) ? await context.beneath() : {};
    return this.#layer(context, beneath, written, isSource(names) ? await names.load(context) : names);
  }

  loadSync(context: SyncLoadContext): Layer {
    const { names, dotenv } = this.#options;
    const written = dotenv ? context.variableNamesSync() : undefined;
    const beneath = this.#mayOverride(context, written) ? context.beneathSync() : {};
    return this.#layer(context, beneath, written, isSource(names) ? loadNow(names, context) : names);
  }

  #mayOverride({ env }: LoadContext, written: readonly string[] = []): boolean {
    const { prefix } = this.#options;
    return prefix === undefined || [...Object.keys(env), ...written].some((name) => name.startsWith(prefix));
  }

  #layer(context: LoadContext, beneath: ConfigObject, written: string[] | undefined, names: unknown): Layer {
    const { prefix, reserved = [] } = this.#options;
    const variables = new VariableLayer(context, beneath, written && new Set(written));
    if (prefix !== undefined) return variables.ofPrefix(prefix, reserved);
    if (names === undefined) return variables.ofSchema();
    const trees = [names].flat().map((tree) => (isLayer(tree) ? tree.values : tree));
    return variables.ofNames(Object.assign({}, ...trees));
  }
}

function loadNow(source: Source, context: SyncLoadContext): unknown {
  if (hasSyncForm(source, 'load')) return source.loadSync!(context);
  return withoutWaiting(source.load(context), "The source of EnvSource's names");
}
