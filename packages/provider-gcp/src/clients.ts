import type { SecretManagerServiceClient } from '@google-cloud/secret-manager';
import { loadClientClass } from './client';
import { explainSetUp } from './errors';
import type { GcpClient, GcpClientOptions, GcpProviderOptions } from './options';

// A provider needs no closing: gRPC drops an idle connection, and without channelz nothing else holds the client.
const CHANNEL = { 'grpc.client_idle_timeout_ms': 60_000, 'grpc.enable_channelz': 0 };

/** What a client is made for. */
export interface Destination {
  readonly location?: string;
  /** Spares the SDK its search for a project, which runs gcloud. */
  readonly projectId?: string;
  /** The domain that stands for googleapis.com, in a sovereign cloud. */
  readonly universe?: string;
}

interface Shared {
  readonly client: Promise<SecretManagerServiceClient>;
  users: number;
}

/** Waits for the credentials. A call on a client that has none also raises an unhandled rejection. */
async function initialized<T extends GcpClient>(make: () => T | Promise<T>): Promise<T> {
  try {
    const client = await make();
    await client.initialize?.();
    return client;
  } catch (error) {
    throw explainSetUp(error);
  }
}

function optionsFor({ location, projectId, universe }: Destination, given: GcpClientOptions = {}): GcpClientOptions {
  // The SDK looks for the universe only in process.env, and refuses credentials of any other.
  const universeDomain = given.universeDomain || (given.universe_domain as string | undefined) || universe || undefined;
  const options = {
    ...CHANNEL,
    ...given,
    projectId: given.projectId || projectId,
    ...(universeDomain && { universeDomain }),
  };
  if (!location || given.apiEndpoint || given.servicePath) return options;
  return { ...options, apiEndpoint: `secretmanager.${location}.rep.${universeDomain ?? 'googleapis.com'}` };
}

/** A client for each location, since a client's host is fixed. Builds share them. */
export class Clients {
  readonly #shared = new Map<string, Shared>();
  readonly #options: GcpProviderOptions;

  constructor(options: GcpProviderOptions) {
    this.#options = options;
  }

  async use<T>(destination: Destination, signal: AbortSignal, work: (client: GcpClient) => Promise<T>): Promise<T> {
    const { client, clientOptions } = this.#options;
    if (client) return work(await initialized(() => client));

    const key = JSON.stringify(destination);
    const shared = this.#shared.get(key) ?? {
      client: initialized(async () => new (await loadClientClass())(optionsFor(destination, clientOptions))),
      users: 0,
    };
    const retire = (): void => {
      if (this.#shared.get(key) === shared) this.#shared.delete(key);
    };

    this.#shared.set(key, shared);
    shared.users++;
    // A connection that left a call unanswered may be dead, so the next attempt gets a new one.
    signal.addEventListener('abort', retire);
    // Credentials that are missing now may be there for the next build.
    shared.client.catch(retire);
    try {
      return await work(await shared.client);
    } finally {
      signal.removeEventListener('abort', retire);
      if (--shared.users === 0 && this.#shared.get(key) !== shared)
        shared.client.then((made) => made.close()).catch(() => {});
    }
  }
}
