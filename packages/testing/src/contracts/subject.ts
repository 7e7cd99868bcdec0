import { AppConfigBuilder, type Awaitable, type Context, type Source } from '@layerconf/core';
import type { Fixture, ProviderFixture, SourceFixture } from './fixtures';

export type Values = Readonly<Record<string, string>>;

/** Stands between the builder and one call of the adapter. */
export type Spy = <C extends Context, T>(
  context: C,
  call: (context: C) => Awaitable<T>,
  watch: (onChange: () => void) => unknown,
) => Promise<T>;

/** A source's or a provider's fixture in one shape, so that each rule is written once. */
export interface Subject {
  readonly kind: 'source' | 'provider';
  readonly name: string;
  readonly remote: boolean;
  readonly watchable: boolean;
  readonly fixture: Fixture;
  readonly failures: Readonly<Record<string, (key: string, secret: string) => unknown>>;
  set(values: Values): Promise<void>;
  refOf(key: string): string | undefined;
  /** Makes the builder read these keys through the adapter. One that is not found is left out of the config. */
  addTo(builder: AppConfigBuilder, keys: readonly string[], spy: Spy): AppConfigBuilder;
}

export function sourceSubject(fixture: SourceFixture): Subject {
  if (typeof fixture?.source?.load !== 'function' || typeof fixture.set !== 'function')
    throw new TypeError("checkSource's setup must return { source, set(values) }, and the source must have load()");
  const { source, failures = {} } = fixture;
  const spied = (spy: Spy): Source => ({
    name: source.name,
    providers: source.providers,
    load: (context) =>
      spy(
        context,
        (own) => source.load(own),
        (onChange) => source.watch?.(onChange, context),
      ),
  });
  return {
    kind: 'source',
    name: source.name ? `The source "${source.name}"` : 'The source',
    remote: false,
    watchable: source.watch !== undefined,
    fixture,
    failures: Object.fromEntries(Object.entries(failures).map(([name, fail]) => [name, (_, secret) => fail(secret)])),
    set: async (values) => void (await fixture.set(values)),
    refOf: () => undefined,
    addTo: (builder, _, spy) => builder.addSource(spied(spy)),
  };
}

export function providerSubject(fixture: ProviderFixture): Subject {
  if (typeof fixture?.provider?.resolve !== 'function' || typeof fixture.set !== 'function') {
    throw new TypeError(
      "checkProvider's setup must return { provider, set(name, text) }, and the provider must have resolve()",
    );
  }
  const { provider, failures = {} } = fixture;
  const { scheme, secret, json, remote = false } = provider;
  // For its check of the scheme.
  new AppConfigBuilder().addProvider(provider);
  const refOf = (key: string): string => fixture.ref?.(key) ?? key;
  return {
    kind: 'provider',
    name: `The provider "${scheme}"`,
    remote,
    watchable: provider.watch !== undefined,
    fixture,
    failures,
    async set(values) {
      for (const [name, text] of Object.entries(values)) await fixture.set(name, text);
    },
    refOf,
    addTo(builder, keys, spy) {
      // The references name keys, because a ref may hold characters that their syntax reserves.
      const refs = new Map(keys.map((key) => [key, refOf(key)]));
      return builder.addSource(Object.fromEntries(keys.map((key) => [key, `\${${scheme}:${key}?}`]))).addProvider({
        scheme,
        secret,
        json,
        resolve: (key, context) =>
          spy(
            context,
            (own) => provider.resolve(refs.get(key)!, own),
            (onChange) => provider.watch?.(refs.get(key)!, onChange, context),
          ),
      });
    },
  };
}
