import { createHmac } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { ConfigService } from '@nestjs/config';

/** Written for @nestjs/config: it knows neither layerconf nor which of its values are secrets. */
@Injectable()
export class ExampleApiService {
  private readonly key: string;

  constructor(private readonly config: ConfigService) {
    this.key = config.getOrThrow<string>('example_api_key');
  }

  signedUrl(path: string): string {
    const signature = createHmac('sha256', this.key).update(path).digest('hex');
    return `${this.config.get<string>('example_api')}${path}?signature=${signature}`;
  }
}
