import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { corrupted, Faults, type SimulatorControls, type Verdict } from '../faults';
import type { KmsContentForm } from './cms';
import { Enclave, type KmsDocumentFields } from './enclave';
import { KeyRing, type KmsKey, type KmsKeyOptions } from './keys';
import { denied, operationsOn, type KmsOperation } from './operations';
import { KmsException, readInput, reply, signerOf, skewOf } from './protocol';

/** The options of `startKms`. */
export interface KmsSimulatorOptions {
  /** The region of its keys and client options. Default: `us-east-1`. */
  readonly region?: string;
  /** How a `CiphertextForRecipient` holds its content. Default: `constructed`. */
  readonly contentForm?: KmsContentForm;
}

/** One call that the KMS simulator received. */
export interface KmsRequest {
  readonly operation: KmsOperation;
  readonly keyId?: string;
  /** The region and the access key that it was signed with. */
  readonly region: string;
  readonly accessKeyId: string;
  /** Whether it had a `Recipient`. */
  readonly attested: boolean;
}

/** A running KMS simulator. To its counts and faults, a request to the attestation endpoint is the operation `Attest`. */
export interface KmsSimulator extends SimulatorControls<KmsOperation | 'Attest'> {
  /** Its URL, on 127.0.0.1. */
  readonly endpoint: string;
  /** Options for a `KmsProvider`, a `KmsCipher` or the SDK's `KMSClient`. */
  readonly clientOptions: {
    readonly endpoint: string;
    readonly region: string;
    readonly credentials: { readonly accessKeyId: string; readonly secretAccessKey: string };
  };
  /** The same as variables, for a child process or a builder's `env`. */
  readonly env: Readonly<Record<string, string>>;
  /** Every KMS call so far, in order. `resetCalls` empties it. */
  readonly requests: readonly KmsRequest[];
  /** How many connections it has accepted. */
  readonly connections: number;
  /** The URL of its Anjuna-style attestation endpoint. */
  readonly attestationEndpoint: string;
  /** What each attestation document so far was issued for. */
  readonly documents: readonly KmsDocumentFields[];
  createKey(options?: KmsKeyOptions): KmsKey;
  /** Issues an attestation document, as the endpoint does. */
  attest(fields: KmsDocumentFields): Uint8Array;
  /** Makes every document so far older than five minutes. */
  expireDocuments(): void;
  /** Stops it, and drops its connections. */
  close(): Promise<void>;
}

const ATTESTATION_PATH = '/api/v1/attestation/report';
const HTTP_STATUS = { deny: 403, throttle: 429, outage: 503 };

function answer(verdict: Verdict, operation: KmsOperation, perform: () => object): object {
  if (verdict === 'deny') return denied(operation);
  if (verdict === 'throttle') return new KmsException('ThrottlingException', 'Rate exceeded');
  if (verdict === 'outage') return new KmsException('KMSInternalException', '', 500);
  if (verdict === undefined) return perform();
  const fields = Object.entries(perform());
  return Object.fromEntries(fields.map(([name, value]) => [name, Buffer.isBuffer(value) ? corrupted(value) : value]));
}

/** Starts a simulator of AWS KMS in this process, on a free loopback port. It has no keys until `createKey`. */
export async function startKms(options: KmsSimulatorOptions = {}): Promise<KmsSimulator> {
  const { region = 'us-east-1', contentForm = 'constructed' } = options;
  const keys = new KeyRing(region);
  const enclave = new Enclave(contentForm);
  const operations = operationsOn(keys, enclave);
  const requests: KmsRequest[] = [];
  const faults = new Faults([...(Object.keys(operations) as KmsOperation[]), 'Attest']);
  let connections = 0;

  async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = new URL(request.url ?? '/', 'http://127.0.0.1');
    if (request.method === 'GET' && url.pathname === ATTESTATION_PATH) {
      const verdict = await faults.admit('Attest');
      if (verdict && verdict !== 'corrupt') return void response.writeHead(HTTP_STATUS[verdict]).end();
      const document = enclave.report(url.searchParams);
      response.writeHead(200, { 'content-type': 'application/octet-stream' });
      return void response.end(verdict ? corrupted(document) : document);
    }
    const operation = /^TrentService\.(\w+)$/.exec(String(request.headers['x-amz-target']))?.[1] as KmsOperation;
    if (request.method !== 'POST' || !Object.hasOwn(operations, operation))
      throw new KmsException('UnknownOperationException', '', 404);
    const input = await readInput(request);
    const signer = signerOf(request);
    requests.push({ operation, keyId: input.KeyId as string | undefined, ...signer, attested: !!input.Recipient });
    // Judged on arrival, so that a delay does not age it, but thrown once the call is counted.
    const skew = skewOf(request);
    const verdict = await faults.admit(operation);
    if (skew) throw skew;
    reply(
      response,
      answer(verdict, operation, () => operations[operation](input, signer.region)),
    );
  }

  const server = createServer((request, response) => {
    serve(request, response).catch((error: unknown) =>
      reply(response, error instanceof KmsException ? error : new KmsException('KMSInternalException', '', 500)),
    );
  });
  // An idle connection that the server drops can race with the next request, and so add a retry to the counts.
  server.keepAliveTimeout = 0;
  server.on('connection', () => connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const endpoint = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const credentials = { accessKeyId: 'simulated', secretAccessKey: 'simulated' };
  return {
    ...faults.controls,
    resetCalls() {
      faults.controls.resetCalls();
      requests.length = 0;
    },
    endpoint,
    clientOptions: { endpoint, region, credentials },
    env: {
      AWS_ENDPOINT_URL_KMS: endpoint,
      AWS_REGION: region,
      AWS_ACCESS_KEY_ID: credentials.accessKeyId,
      AWS_SECRET_ACCESS_KEY: credentials.secretAccessKey,
      AWS_EC2_METADATA_DISABLED: 'true',
    },
    requests,
    get connections() {
      return connections;
    },
    attestationEndpoint: endpoint + ATTESTATION_PATH,
    documents: enclave.documents,
    createKey: (keyOptions = {}) => keys.create(keyOptions),
    attest: (fields) => enclave.issue(fields),
    expireDocuments: () => enclave.expire(),
    close() {
      faults.close();
      return new Promise((resolve) => server.close(() => resolve()).closeAllConnections());
    },
  };
}
