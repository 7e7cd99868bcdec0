import type { KMSClient, KMSClientConfig } from '@aws-sdk/client-kms';
import type { Context } from '@layerconf/core';
import { fault, noCredentials, noRegion } from './errors';
import { regionOf } from './key-id';
import type { KmsOptions } from './options';

type Env = Context['env'];

let pool: Promise<KMSClientConfig['requestHandler']> | undefined;

// One pool for the process, so that making a provider for each build leaves no sockets behind.
async function createPool(): Promise<KMSClientConfig['requestHandler']> {
  const [http, https] = await Promise.all([import('node:http'), import('node:https')]);
  const options = { keepAlive: true, maxSockets: 50 };
  return { httpAgent: new http.Agent(options), httpsAgent: new https.Agent(options) };
}

/** The client's settings. The SDK reads only `process.env`, so what the build's own `env` says is handed to it. */
export function settingsOf(options: KmsOptions, env: Env): KMSClientConfig {
  const configured = env.AWS_IGNORE_CONFIGURED_ENDPOINT_URLS?.toLowerCase() !== 'true';
  const endpoint = options.endpoint || (configured && (env.AWS_ENDPOINT_URL_KMS || env.AWS_ENDPOINT_URL)) || undefined;
  if (endpoint && !(/^https?:\/\//i.test(endpoint) && URL.canParse(endpoint)))
    throw fault(
      'KMS_INVALID_OPTION',
      'The KMS endpoint must be an http:// or https:// URL. Check the option, and AWS_ENDPOINT_URL_KMS',
    );
  return {
    region: regionOf(options.keyId) || options.region || env.AWS_REGION || undefined,
    endpoint,
    profile: env.AWS_PROFILE || undefined,
    credentials: options.credentials ?? credentialsIn(env),
  };
}

function credentialsIn(env: Env): KMSClientConfig['credentials'] {
  const { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey } = env;
  // As in the SDK's chain, a profile comes first.
  if (env.AWS_PROFILE || !accessKeyId || !secretAccessKey) return undefined;
  return { accessKeyId, secretAccessKey, sessionToken: env.AWS_SESSION_TOKEN || undefined };
}

/** A client that has its region and credentials, so that the lack of either gets an error of its own. */
export async function createClient({ credentials, ...settings }: KMSClientConfig): Promise<KMSClient> {
  const { KMSClient } = await import('@aws-sdk/client-kms');
  const client = new KMSClient({
    ...settings,
    // A copy, because the SDK writes to it.
    credentials: typeof credentials === 'object' ? { ...credentials } : credentials,
    maxAttempts: 1,
    requestHandler: await (pool ??= createPool()),
  });
  await client.config.region().catch(() => Promise.reject(noRegion()));
  await client.config.credentials().catch((error: unknown) => Promise.reject(noCredentials(error)));
  return client;
}
