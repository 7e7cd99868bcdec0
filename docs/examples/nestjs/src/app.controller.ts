import { AppConfig } from '@layerconf/core';
import { Controller, Get } from '@nestjs/common';
import { ExampleApiService } from './example-api.service';

@Controller()
export class AppController {
  constructor(
    private readonly config: AppConfig,
    private readonly api: ExampleApiService,
  ) {}

  @Get()
  show() {
    // As JSON, the config masks its secrets.
    return { link: this.api.signedUrl('/report'), config: this.config };
  }
}
