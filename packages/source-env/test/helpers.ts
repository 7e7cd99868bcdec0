import { AppConfigBuilder, formatIssue, layer } from '@layerconf/core';
import { EnvProvider } from '@layerconf/provider-env';

export { failure, folder, printed } from '../../dev/test-helpers';

/** For each of the two builds, a function that builds these sources with this environment and schema. */
export const builds = ['build', 'buildSync'].map((method) => [
  method,
  async (env, sources, schema, options = {}) => {
    const builder = new AppConfigBuilder({ env, onWarning() {}, ...options }).addProvider(new EnvProvider());
    for (const source of sources) builder.addSource(source);
    return builder[method](schema);
  },
]);

export const dotenv = (values, variables = true) =>
  layer(values, { file: '.env', variables, locate: ([name]) => ({ line: Object.keys(values).indexOf(name) + 1 }) });

export const warnings = (config) => config.warnings.map(formatIssue);

/** The values, of a config that must have drawn no warning. */
export function quiet(config) {
  expect(warnings(config)).toEqual([]);
  return config.toObject();
}

/** What Kubernetes sets in every pod for a service on port 80. */
export const linksOf = (service) => ({
  [`${service}_SERVICE_HOST`]: '10.0.0.7',
  [`${service}_SERVICE_PORT`]: '80',
  [`${service}_SERVICE_PORT_HTTP`]: '80',
  [`${service}_PORT`]: 'tcp://10.0.0.7:80',
  [`${service}_PORT_80_TCP`]: 'tcp://10.0.0.7:80',
  [`${service}_PORT_80_TCP_PROTO`]: 'tcp',
  [`${service}_PORT_80_TCP_PORT`]: '80',
  [`${service}_PORT_80_TCP_ADDR`]: '10.0.0.7',
});
