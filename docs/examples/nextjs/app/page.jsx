import { signedUrl } from '../lib/signed-url.js';
import { CopyButton } from './copy-button.jsx';

export default async function Page() {
  const link = await signedUrl('/report');
  // A client component's props are sent to the browser: give it what was made with the secret, never the secret.
  return (
    <main>
      <h1>Your report</h1>
      <p>{link}</p>
      <CopyButton text={link} />
    </main>
  );
}
