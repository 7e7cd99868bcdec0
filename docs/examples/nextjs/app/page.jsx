import { getConfig } from '../lib/config.js';
import { signedUrl } from '../lib/signed-url.js';
import { CopyButton } from './copy-button.jsx';

export default async function Page() {
  const config = await getConfig();
  const link = await signedUrl('/report');
  // What is rendered, and a client component's props, go to the browser. getPublic('API_KEY') would throw.
  return (
    <main>
      <h1>Your report from {config.getPublic('API_URL')}</h1>
      <p>{link}</p>
      <CopyButton text={link} />
    </main>
  );
}
