import { join } from 'node:path';
import ts from 'typescript';
import { folder } from '../../dev/test-helpers';

const CODE = `
import { KMSClient } from '@aws-sdk/client-kms';
import {
  AttestationManager, ContentResult, createAttestationManager, createSecretKeyStore, encryptKMSYamlContent,
  KeystoreOptions, KeystoreSource, KMS_ERROR_CODES, SecretKeyStore,
} from '@layerconf/keystore';

export async function start(content: string, blob: Uint8Array) {
  const source: KeystoreSource = { type: 'yaml', content };
  const options: KeystoreOptions = { paths: ['mail.pass'], aws: { region: process.env.AWS_REGION }, access: { ttl: null } };
  const store: SecretKeyStore = await createSecretKeyStore(source, 'alias/shop', options);
  const pass: string | undefined = store.get('mail.pass');
  const all: Record<string, string> = store.getAll();
  const result: ContentResult = await encryptKMSYamlContent(content, 'alias/shop', options);
  const manager: AttestationManager = await createAttestationManager({ logger: console });
  const bytes: Buffer = await manager.decryptWithAttestation(new KMSClient({}), blob, 'alias/shop');
  const throttled: 'KMS_THROTTLED' = KMS_ERROR_CODES.THROTTLED;
  const wrong: KeystoreSource = { type: 'object', content };
}`;

test('typed code for secret-keystore compiles, and a wrong source does not', () => {
  const root = join(__dirname, '../../..');
  const file = join(folder({ 'app.ts': CODE }), 'app.ts');
  const program = ts.createProgram([file], {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    types: ['node'],
    typeRoots: [join(root, 'node_modules/@types')],
    paths: {
      '@layerconf/*': [join(root, 'packages/*/src/index.ts')],
      '@aws-sdk/*': [join(root, 'node_modules/@aws-sdk/*')],
    },
  });
  const problems = program.getSemanticDiagnostics(program.getSourceFile(file));
  expect(problems.map(({ start }) => CODE.slice(0, start).split('\n').at(-1))).toEqual([
    expect.stringContaining('const wrong'),
  ]);
});
