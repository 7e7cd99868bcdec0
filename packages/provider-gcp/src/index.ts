export type { GcpClient, GcpClientOptions } from './client';
export { GcpProvider, GcpProvider as AppConfigProviderGcpSecrets } from './gcp-provider';
export type { GcpProviderOptions } from './options';
