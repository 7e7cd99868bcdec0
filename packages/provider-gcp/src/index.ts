export { GcpProvider, GcpProvider as AppConfigProviderGcpSecrets } from './gcp-provider';
export type { GcpClient, GcpClientOptions, GcpProviderOptions } from './options';
