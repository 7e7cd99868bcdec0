import { AppConfig } from '@layerconf/core';
import { NestFactory } from '@nestjs/core';
import { AppModule } from './app.module';

async function bootstrap() {
  const app = await NestFactory.create(AppModule);
  const config = app.get(AppConfig);
  app.enableShutdownHooks();
  await app.listen(config.getNumber('port'), config.getString('host'));
  console.log(`Listening on ${await app.getUrl()}`);
}

void bootstrap();
