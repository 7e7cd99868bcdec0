import { fileURLToPath } from 'node:url';
import { AppConfigBuilder } from '@layerconf/core';
import { EnvProvider } from '@layerconf/provider-env';
import { FileProvider } from '@layerconf/provider-file';
import { DotenvSource } from '@layerconf/source-dotenv';
import { EncryptedDotenvSource } from '@layerconf/source-encrypted-dotenv';
import { EnvSource } from '@layerconf/source-env';
import { JsonSource } from '@layerconf/source-json';
import { YamlSource } from '@layerconf/source-yaml';
import { z } from 'zod';

export default new AppConfigBuilder({ cwd: fileURLToPath(new URL('.', import.meta.url)) })
  .addSource(new JsonSource('defaults.json'))
  .addSource(new YamlSource('config.yaml'))
  .addSource(new DotenvSource('.env', { variablesOnly: true }))
  .addSource(new EncryptedDotenvSource('.env.secrets', { variablesOnly: true }))
  .addSource(new EnvSource({ prefix: 'APP_' }))
  .addProvider(new EnvProvider())
  .addProvider(new FileProvider());

export const schema = z.object({
  server: z.object({ host: z.string(), port: z.number().int(), publicUrl: z.url() }),
  db: z.object({ maxIdle: z.number(), ssl: z.boolean(), host: z.string(), password: z.string(), url: z.string() }),
  log: z.object({ level: z.string() }),
  payments: z.object({ merchantId: z.string(), apiKey: z.string() }),
});
