export { checkProvider, checkSource } from './check';
export { fakeProvider, type FakeProvider, type FakeProviderOptions } from './fake-provider';
export type { CheckOptions, ContractRule, ProviderFixture, Sandbox, SourceFixture } from './fixtures';
