import type { IncomingMessage, ServerResponse } from 'node:http';

const MAX_SKEW_MS = 5 * 60_000;

/** A request's JSON body. */
export type Input = Readonly<Record<string, unknown>>;

/** An error as KMS reports it. */
export class KmsException extends Error {
  constructor(
    readonly type: string,
    message = '',
    readonly status = 400,
  ) {
    super(message);
  }
}

export const invalid = (field: string, rule: string): KmsException =>
  new KmsException(
    'ValidationException',
    `1 validation error detected: Value at '${field}' failed to satisfy constraint: Member must ${rule}`,
  );

/** A blob field, which is base64 on the wire. */
export function bytesField(input: Input, field: string, max: number): Buffer {
  const value = input[field];
  if (typeof value !== 'string') throw invalid(field, 'not be null');
  const bytes = Buffer.from(value, 'base64');
  if (bytes.length < 1) throw invalid(field, 'have length greater than or equal to 1');
  if (bytes.length > max) throw invalid(field, `have length less than or equal to ${max}`);
  return bytes;
}

export async function readInput(request: IncomingMessage): Promise<Input> {
  const chunks: Buffer[] = [];
  for await (const chunk of request) chunks.push(chunk as Buffer);
  try {
    return Object(JSON.parse(Buffer.concat(chunks).toString())) as Input;
  } catch {
    throw new KmsException('SerializationException', 'The body is not JSON');
  }
}

/** Who signed a request, and for which region. The signature itself is not checked. */
export function signerOf(request: IncomingMessage): { accessKeyId: string; region: string } {
  const scope = /Credential=([^/]+)\/\d{8}\/([^/]+)\/kms\/aws4_request/.exec(request.headers.authorization ?? '');
  if (!scope) throw new KmsException('MissingAuthenticationTokenException', 'Missing Authentication Token');
  return { accessKeyId: scope[1]!, region: scope[2]! };
}

/** The refusal of a request that was signed more than five minutes from now. */
export function skewOf(request: IncomingMessage): KmsException | undefined {
  const stamp = String(request.headers['x-amz-date']);
  const age = Date.now() - Date.parse(stamp.replace(/^(\d{4})(\d\d)(\d\dT\d\d)(\d\d)/, '$1-$2-$3:$4:'));
  if (!(Math.abs(age) > MAX_SKEW_MS)) return undefined;
  return new KmsException(
    'InvalidSignatureException',
    `Signature ${age > 0 ? 'expired' : 'not yet current'}: ${stamp}`,
  );
}

export function reply(response: ServerResponse, result: object): void {
  const failed = result instanceof KmsException;
  const body = failed ? { __type: result.type, message: result.message || undefined } : result;
  const fields = Object.entries(body).map(([name, value]) => [
    name,
    Buffer.isBuffer(value) ? value.toString('base64') : value,
  ]);
  // The SDK sets its clock by this, so it follows Date.now even where a test has replaced that.
  response.setHeader('date', new Date(Date.now()).toUTCString());
  response.writeHead(failed ? result.status : 200, { 'content-type': 'application/x-amz-json-1.1' });
  response.end(JSON.stringify(Object.fromEntries(fields)));
}
