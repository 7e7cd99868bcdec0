import { signedUrl } from '../../../lib/signed-url.js';

export async function GET() {
  return Response.json({ link: await signedUrl('/report') });
}
