import 'reflect-metadata';
import { AppConfig, AppConfigBuilder } from '@layerconf/core';
import { LayerconfModule } from '@layerconf/nestjs';
import { NestFactory } from '@nestjs/core';
import { z } from 'zod';
import { folder } from '../../dev/test-helpers';

const options = {
  cwd: folder({ 'config/default.yaml': 'host: a', 'config/qa.yaml': 'host: b', '.env': 'PORT=81' }),
  env: { APP_ENV: 'qa' },
  schema: z.object({ host: z.string(), PORT: z.number() }),
};

test.each([
  ['forRoot', () => LayerconfModule.forRoot(options)],
  ['a live forRoot', () => LayerconfModule.forRoot({ ...options, live: true, configService: true })],
  ['forRootAsync', () => LayerconfModule.forRootAsync({ useFactory: () => options })],
])('%s follows the conventions without a builder', async (_, moduleOf) => {
  const app = await NestFactory.createApplicationContext(moduleOf(), { logger: false, abortOnError: false });
  const values = app.get(AppConfig).toObject();
  await app.close();
  expect(values).toEqual({ host: 'b', PORT: 81 });
});

test('options that would have no effect are refused', () => {
  expect(() => LayerconfModule.forRoot(options.schema)).toThrow('{ schema }');
  expect(() => LayerconfModule.forRoot({ builder: new AppConfigBuilder(), prefix: 'APP_' })).toThrow('prefix has no');
  expect(() => LayerconfModule.forRoot({ builder: new AppConfigBuilder(), secrets: ['a'] })).toThrow('secrets has no');
});
