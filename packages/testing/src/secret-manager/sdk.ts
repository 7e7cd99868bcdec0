import { createRequire } from 'node:module';
import { resolve } from 'node:path';

const SDK = '@google-cloud/secret-manager';

export interface GrpcCall {
  readonly request: { name?: string; parent?: string; pageSize?: number; pageToken?: string; filter?: string };
  getHost(): string;
  once(event: 'cancelled', listener: () => void): void;
}

export type GrpcHandler = (call: GrpcCall, reply: (error: object | null, message?: object) => void) => void;

interface GrpcServer {
  addService(service: unknown, handlers: Record<string, GrpcHandler>): void;
  bindAsync(address: string, credentials: unknown, done: (error: Error | null, port: number) => void): void;
  forceShutdown(): void;
}

interface Protos {
  google: { cloud: { secretmanager: { v1: { SecretManagerService: { service: unknown } } } } };
}

/** What the simulator uses of google-gax, which is not a dependency of this package. */
interface Gax {
  readonly grpc: {
    readonly Server: new () => GrpcServer;
    readonly ServerCredentials: { createInsecure(): unknown };
    readonly credentials: { createInsecure(): unknown };
  };
  readonly googleAuthLibrary: { readonly OAuth2Client: new (options: object) => unknown };
  readonly GrpcClient: new () => { loadProtoJSON(json: unknown): Protos };
}

export interface Sdk {
  readonly gax: Gax;
  /** The definition of the gRPC service. */
  readonly service: unknown;
}

/** The SDK's own gRPC and protos. A client refuses channel credentials that come from any other copy of gRPC. */
export function loadSdk(): Sdk {
  const load = createRequire(locateSdk());
  const gax = load('google-gax') as Gax;
  const protos = new gax.GrpcClient().loadProtoJSON(load('../protos/protos.json'));
  return { gax, service: protos.google.cloud.secretmanager.v1.SecretManagerService.service };
}

function locateSdk(): string {
  // A bundle that is an ES module has no __filename.
  for (const from of [...(typeof __filename === 'string' ? [__filename] : []), resolve('package.json')]) {
    try {
      return createRequire(from).resolve(SDK);
    } catch {
      continue;
    }
  }
  throw new Error(`startSecretManager needs the package ${SDK}. Install it: npm install --save-dev ${SDK}`);
}
