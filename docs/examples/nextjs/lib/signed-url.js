import { createHmac } from 'node:crypto';
import { getConfig } from './config.js';

export async function signedUrl(path) {
  const config = await getConfig();
  const signature = createHmac('sha256', config.getString('API_KEY')).update(path).digest('hex');
  return `${config.getPublic('API_URL')}${path}?signature=${signature}`;
}
