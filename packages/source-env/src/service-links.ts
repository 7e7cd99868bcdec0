import type { Context } from '@layerconf/core';
import type { Key } from './key';
import { refusesText } from './reading';

// For a service `app`, Kubernetes sets APP_PORT=tcp://10.0.0.7:80, APP_SERVICE_HOST, APP_SERVICE_PORT,
// APP_SERVICE_PORT_<name>, APP_PORT_80_TCP, and that last name with _PROTO, _PORT and _ADDR.
const ADDRESS = /^(?:tcp|udp|sctp):\/\/(?:[\d.]+|\[[\da-f:.]+\]):\d+$/i;
const MEMBER = /^(.+?)_(?:SERVICE_HOST|SERVICE_PORT(?:_.+)?|PORT(?:_\d+_(?:TCP|UDP|SCTP)(?:_PROTO|_PORT|_ADDR)?)?)$/;

export const LINKS_ADVICE = 'Set enableServiceLinks: false in the pod, or give the service another name';

/** Whether Kubernetes set a variable, going by the others that it sets for the same service. */
export function isServiceLink(variable: string, env: Context['env']): boolean {
  const service = MEMBER.exec(variable)?.[1];
  if (service === undefined || env[`${service}_SERVICE_HOST`] === undefined) return false;
  // The user may have set the first of these over the service's.
  const ports = [`${service}_PORT`, `${service}_PORT_${env[`${service}_SERVICE_PORT`]}_TCP`];
  return (variable === ports[0] ? [variable] : ports).some((name) => ADDRESS.test(env[name] ?? ''));
}

/** Whether a service link's address has landed on a key for a port's number. */
export function isLinkOverPort(variable: string, text: string, key: Key): boolean {
  if (!variable.endsWith('PORT') || !ADDRESS.test(text)) return false;
  const usual = key.value ?? key.shape?.default;
  return refusesText(key) || typeof usual === 'number' || (typeof usual === 'string' && /^\d+$/.test(usual));
}
