// Makes the build fail if a client component imports this file.
import 'server-only';
import { AppConfigBuilder } from '@layerconf/core';
import { KmsProvider } from '@layerconf/provider-kms';
import { DotenvSource } from '@layerconf/source-dotenv';
import { connection } from 'next/server';

const builder = new AppConfigBuilder()
  .addSource(new DotenvSource('.env', { ignoreMissingFile: false }))
  .addProvider(new KmsProvider({ keyId: 'alias/example' }));

/** The config, built at the first request. */
export async function getConfig() {
  // Keeps the caller from being prerendered, so that `next build` needs no key and stores no secret.
  await connection();
  // On globalThis, since Next loads this file once for pages and once for route handlers.
  globalThis.appConfig ??= builder.build().catch((error) => {
    globalThis.appConfig = undefined;
    throw error;
  });
  return globalThis.appConfig;
}
