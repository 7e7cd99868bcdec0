import { AppConfigBuilder } from '@layerconf/core';
import { LayerconfModule } from '@layerconf/nestjs';
import { EnvProvider } from '@layerconf/provider-env';
import { GcpProvider } from '@layerconf/provider-gcp';
import { YamlSource } from '@layerconf/source-yaml';
import { Module } from '@nestjs/common';
import { AppController } from './app.controller';
import { ExampleApiService } from './example-api.service';

const builder = new AppConfigBuilder()
  .addSource(new YamlSource('config.yaml', { ignoreMissingFile: false }))
  .addSource(new YamlSource('config.local.yaml'))
  .addProvider(new EnvProvider())
  .addProvider(new GcpProvider(undefined, { locators: true }));

@Module({
  imports: [LayerconfModule.forRoot({ builder, configService: true })],
  controllers: [AppController],
  providers: [ExampleApiService],
})
export class AppModule {}
