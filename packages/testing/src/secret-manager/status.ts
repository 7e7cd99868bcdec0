/** Each status as gRPC and as HTTP spell it. */
const CODES = {
  INVALID_ARGUMENT: [3, 400],
  NOT_FOUND: [5, 404],
  PERMISSION_DENIED: [7, 403],
  RESOURCE_EXHAUSTED: [8, 429],
  FAILED_PRECONDITION: [9, 400],
  UNIMPLEMENTED: [12, 501],
  INTERNAL: [13, 500],
  UNAVAILABLE: [14, 503],
} as const;

/** A refusal by the service. */
export class Refusal extends Error {
  readonly grpcCode: number;
  readonly httpCode: number;

  constructor(
    readonly status: keyof typeof CODES,
    message: string,
  ) {
    super(message);
    [this.grpcCode, this.httpCode] = CODES[status];
  }
}

export const asRefusal = (error: unknown): Refusal =>
  error instanceof Refusal ? error : new Refusal('INTERNAL', 'Internal error encountered.');
