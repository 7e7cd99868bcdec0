import { AppConfigBuilder } from '@layerconf/core';
import { EnvProvider } from '@layerconf/provider-env';
import { FileProvider } from '@layerconf/provider-file';
import { DotenvSource } from '@layerconf/source-dotenv';
import { EncryptedDotenvSource } from '@layerconf/source-encrypted-dotenv';
import { JsonSource } from '@layerconf/source-json';
import { YamlSource } from '@layerconf/source-yaml';

interface Service {
  server: { port: number };
  db: { url: string };
  payments: { apiKey: string };
}

/** The main job, on the files of the example service. */
export async function main(): Promise<unknown[]> {
  const config = await new AppConfigBuilder({ env: {} })
    .addSource(new JsonSource('defaults.json'))
    .addSource(new YamlSource('config.yaml'))
    .addSource(new DotenvSource('.env', { variablesOnly: true }))
    .addSource(new EncryptedDotenvSource('.env.secrets', { variablesOnly: true }))
    .addProvider(new EnvProvider())
    .addProvider(new FileProvider())
    .build<Service>();
  const port: number = config.get('server.port');
  // @ts-expect-error The types are real, and not `any`.
  const apiKey: number = config.get('payments.apiKey');
  return [port, apiKey, config.explain('db.url')?.value, config.explain('db.url')?.origin.line];
}
