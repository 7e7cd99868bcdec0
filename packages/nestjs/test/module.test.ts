import 'reflect-metadata';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import { AppConfig, AppConfigBuilder } from '@layerconf/core';
import { LayerconfModule, LiveConfig } from '@layerconf/nestjs';
import { EnvProvider } from '@layerconf/provider-env';
import { FileProvider } from '@layerconf/provider-file';
import { YamlSource } from '@layerconf/source-yaml';
import { Injectable, Module } from '@nestjs/common';
import { ConfigModule, ConfigService } from '@nestjs/config';
import { NestFactory } from '@nestjs/core';
import { z } from 'zod';
import { failure, folder, printed } from '../../dev/test-helpers';

const apps = [];
afterEach(() => Promise.all(apps.splice(0).map((app) => app.close())));

function moduleOf(metadata) {
  @Module(metadata)
  class Feature {}
  return Feature;
}

async function start(...imports) {
  const app = await NestFactory.createApplicationContext(moduleOf({ imports }), { logger: false, abortOnError: false });
  apps.push(app);
  return app;
}

/** A module whose provider `name` is whatever it was given for the token. */
const consumer = (name, token, imports = []) =>
  moduleOf({ imports, providers: [{ provide: name, useFactory: (value) => value, inject: [token] }] });

function vault() {
  const provider = { scheme: 'vault', value: 'hunter2', resolve: jest.fn(() => sleep(20, provider.value)) };
  const values = { port: 80, db: { hosts: ['a', 'b'], dsn: '${vault:db}' } };
  return { provider, builder: new AppConfigBuilder().addSource(values).addProvider(provider) };
}

test('secrets are resolved once, before the constructor of any provider that needs them', async () => {
  @Injectable()
  class Database {
    readonly seen;
    constructor(config: AppConfig, service: ConfigService) {
      this.seen = [config.get('db.dsn'), service.get('db.dsn')];
    }
  }
  const { provider, builder } = vault();
  const features = [moduleOf({ providers: [Database] }), consumer('other', AppConfig)];
  const app = await start(...features, LayerconfModule.forRoot({ builder, configService: true }));
  expect(app.get(Database).seen).toEqual(['hunter2', 'hunter2']);
  expect(provider.resolve).toHaveBeenCalledTimes(1);
});

test('a config that fails its schema stops the start', async () => {
  const schema = z.object({ port: z.number().min(1024) });
  const error = await failure(start(LayerconfModule.forRoot({ builder: vault().builder, schema })));
  expect(error.issues).toMatchObject([{ path: 'port' }]);
});

test.each([ConfigService, LiveConfig])('%p is provided only on request', async (token) => {
  const started = start(LayerconfModule.forRoot({ builder: vault().builder }), consumer('x', token));
  await expect(started).rejects.toThrow("can't resolve dependencies");
});

test('modules that are not global each have their own config', async () => {
  const own = (name) =>
    LayerconfModule.forRoot({ builder: new AppConfigBuilder().addSource({ name }), isGlobal: false });
  const app = await start(consumer('a', AppConfig, [own('a')]), consumer('b', AppConfig, [own('b')]));
  expect([app.get('a').get('name'), app.get('b').get('name')]).toEqual(['a', 'b']);
  await expect(start(own('a'), consumer('x', AppConfig))).rejects.toThrow("can't resolve dependencies");
});

test("forRootAsync takes layerconf's providers from the container", async () => {
  const root = folder({ key: 'from a file' });
  const files = { provide: FileProvider, useFactory: async () => new FileProvider({ root }) };
  const app = await start(
    LayerconfModule.forRootAsync({
      imports: [moduleOf({ providers: [files], exports: [FileProvider] })],
      providers: [EnvProvider],
      inject: [FileProvider, EnvProvider],
      useFactory: async (file, env) => ({
        builder: new AppConfigBuilder({ env: { A: 'set' } })
          .addSource({ a: '${env:A}', b: '${file:key}' })
          .addProvider(file)
          .addProvider(env),
      }),
    }),
  );
  expect(app.get(AppConfig).toObject()).toEqual({ a: 'set', b: 'from a file' });
  expect(app.get(LiveConfig)).toBeNull();
});

test('options in the wrong place are refused', async () => {
  const { builder } = vault();
  expect(() => LayerconfModule.forRoot(builder)).toThrow('pass { builder }');
  expect(() => LayerconfModule.forRootAsync({ builder })).toThrow('needs useFactory');
  expect(() => LayerconfModule.forRootAsync({ useFactory: () => ({ builder }), live: true })).toThrow('live belongs');
  const async = (result) => start(LayerconfModule.forRootAsync({ useFactory: () => result }));
  await expect(async(builder)).rejects.toThrow('pass { builder }');
  await expect(async({ builder, configService: true })).rejects.toThrow('configService belongs beside useFactory');
});

describe('ConfigService', () => {
  const service = async () =>
    (await start(LayerconfModule.forRoot({ builder: vault().builder, configService: true }))).get(ConfigService);

  test('reads as it does for existing code', async () => {
    const config = await service();
    expect(config).toBeInstanceOf(ConfigService);
    expect([config.get('port'), config.get('db.hosts[1]'), config.get('none', 5)]).toEqual([80, 'b', 5]);
    expect(config.getOrThrow('db', { infer: true })).toEqual({ hosts: ['a', 'b'], dsn: 'hunter2' });
    expect(config.get('PATH')).toBe(process.env.PATH);
    expect(() => config.getOrThrow('none')).toThrow('"none" does not exist');
  });

  test('can be written to', async () => {
    const config = await service();
    config.get('db').hosts.push('c');
    config.set('db.pool', 5);
    expect(config.get('db')).toMatchObject({ hosts: ['a', 'b', 'c'], pool: 5 });
  });

  test('masks secrets when it is logged', async () => {
    const config = await service();
    expect(printed(config)).toContain('[secret]');
    expect(printed(config) + inspect(config.get('db'))).not.toContain('hunter2');
  });

  test('reaches code that imports ConfigModule, which other applications still get as it is', async () => {
    const feature = () => consumer('service', ConfigService, [ConfigModule]);
    const app = await start(feature(), LayerconfModule.forRoot({ builder: vault().builder, configService: true }));
    expect(app.get('service').get('db.dsn')).toBe('hunter2');
    const other = await start(feature(), ConfigModule.forRoot({ ignoreEnvFile: true, load: [() => ({ port: 1 })] }));
    expect([other.get('service').get('port'), other.get('service').get('db')]).toEqual([1, undefined]);
  });
});

test('with live, what was injected follows the file until shutdown', async () => {
  const file = join(folder({ 'config.yaml': 'n: 1\nold: x\npassword: hunter1' }), 'config.yaml');
  const builder = new AppConfigBuilder().addSource(new YamlSource(file));
  const app = await start(LayerconfModule.forRoot({ builder, live: { settle: 10 }, configService: true }));
  const [config, service, live] = [AppConfig, ConfigService, LiveConfig].map((token) => app.get(token));
  const seen = new Promise((resolve) =>
    live.once('change', () => resolve([config.getNumber('n'), service.get('n'), service.get('old')])),
  );
  writeFileSync(file, 'password: hunter2\nn: 2');
  expect(await seen).toEqual([2, 2, undefined]);
  expect(config).toBeInstanceOf(AppConfig);
  expect([config.explain('n').origin.line, config.sources[0].status]).toEqual([2, 'loaded']);
  expect(printed(config)).toContain("{ password: '[secret]', n: 2 }");
  expect(printed([config, service, live])).not.toContain('hunter');

  await apps.pop().close();
  expect((await failure(live.reload())).issues[0].code).toBe('CLOSED');
});

test('with refreshEvery from forRootAsync, a rotated secret arrives', async () => {
  const { provider, builder } = vault();
  const app = await start(
    LayerconfModule.forRootAsync({ useFactory: () => ({ builder, live: { refreshEvery: 10 } }) }),
  );
  provider.value = 'rotated';
  await new Promise((resolve) => app.get(LiveConfig).once('change', resolve));
  expect(app.get(AppConfig).get('db.dsn')).toBe('rotated');
});
