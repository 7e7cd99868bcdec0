import { formatOrigin, type LoadContext, type StandardSchema } from '@layerconf/core';
import { rejection, schemaOf, type Outcome } from '../schemas';
import type { Place } from './chains';
import { CONVERSIONS } from './convert';
import type { Manifest } from './read';
import type { VariableDefinition } from './types';

/** A variable, and where it is looked up. */
export interface Binding extends Place {
  readonly name: string;
  readonly variable: VariableDefinition;
  /** How messages call its dotenv file. */
  readonly fileName?: string;
}

/** The schema of one variable's final value, for one build: is it there if it must be, and is it of its type? */
export function checkOf(binding: Binding, manifest: Manifest, strict: boolean, context: LoadContext): StandardSchema {
  const { name, variable } = binding;
  const { required = [], optional = [] } = manifest.validation;
  const declared = (): string => formatOrigin(manifest.originOf(['variables', name]));

  const absent = (value: unknown): Outcome => {
    const isRequired = variable.required || required.includes(name);
    if (isRequired || (strict && !optional.includes(name))) {
      const why = isRequired ? 'is required' : 'must have a value in strict mode';
      return rejection(`${why} (${declared()}), but is not set. ${adviceFor(binding)}`);
    }
    const origin = (): ReturnType<Manifest['originOf']> => manifest.originOf(['variables', name]);
    if (optional.includes(name)) {
      context.warn({ code: 'OPTIONAL_MISSING', message: 'is optional, and is not set', path: name, origin: origin() });
    }
    return { value };
  };

  // The builder answers a rejection with the value's other readings. Only its text is judged, or 1e3 would be an int.
  let isRejected = false;
  return schemaOf((value) => {
    if (!isRejected && (value === undefined || value === null)) return absent(value);
    if (!variable.type) return { value };
    const { convert, problem, expected } = CONVERSIONS[variable.type];
    const converted = typeof value === 'string' ? convert(value) : undefined;
    isRejected = converted === undefined;
    return isRejected ? rejection(problem, { expected }) : { value: converted };
  });
}

function adviceFor({ variable: { source }, context, fileName }: Binding): string {
  if (!source) return 'Give it a source, or a default that is not null';
  const places = [
    'the environment',
    ...(context.secretOrigin === 'gcp' ? [`the GCP project ${context.gcpProjectId}`] : []),
    ...(fileName === undefined ? [] : [fileName]),
  ];
  return `Set ${source} in ${places.join(' or in ')}`;
}
