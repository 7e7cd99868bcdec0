// The judge's vocabulary. Each pattern reads a path as lower-case words, with a space before and after each.

/** One of several words or phrases, which are given as patterns with a comma between them. */
const anyOf = (list: string): RegExp => new RegExp(`(?<= )(?:${list.trim().split(/,\s+/).join('|')})(?= )`);
const lastOf = (list: string): RegExp => new RegExp(`^.*${anyOf(list).source}`);
const endsIn = (list: string): RegExp => new RegExp(`${anyOf(list).source} $`);

/** Finds the last word that names a secret, whatever its value. `\w*` lets words run together, as in PGPASSWORD. */
export const STRONG = lastOf(String.raw`
  \w*passw(?:or)?[dt]s?, (?!by|com|over|multi|ask)\w*pass, (?:db|bind|root|user|admin)?(?:pw|psw)d?(?<!^ pwd), (?!old)\w+pwd,
  \w*pass ?(?:phrase|code)s?, \w*secrets?(?! keys? ), \w*token, (?:api|auth|access) tokens, cred(?:ential)?s, credential, salts?,
  pepper, mnemonic, seed phrase, api hash, (?:authorization|cookie|redis auth)(?= $), (?:hsm|pkcs|admin|security) pin,
  \w*(?:api|secret|priv(?:ate)?|access) ?keys?,
  (?:account|master|shared|sign(?:ing)?|(?:en|de)crypt(?:ion)?|enc|crypto|cipher|aes|hmac|jwt|licen[cs]e) ?keys?`);

/** Words that name a secret only if its value looks random. */
export const WEAK = anyOf(String.raw`
  \w*keys?, \w*auth, authorization, cookies?, tokens, dsn, jwt, bearer, hmac, iv, nonce, seed, sig(?:nature)?, psk, pat,
  sas, sk, private, encryption, signing, service account, keytab, keystore, keypair, jwk, [kd]ek, t?otp, cred, authentication,
  (?:api|session|licen[cs]e|webhook|pin|(?:access|invite|recovery|activation|security) code)(?= $)`);

/** Last words that make a name a fact about a secret, even if the value looks random. */
export const LABEL = endsIn(String.raw`
  (?<!secret )(?:\w*key\w*|client)?ids?, sid, kid, identifier, arn, ref, (?:file|host|key|secret|user)?names?, alias, \w*paths?,
  \w*files?, \w*ur[il]s?, host, domains?, address, bucket, tenant, issuers?, aud(?:ience)?, digest, checksum, fingerprint,
  thumbprint, prefix, description, type, method, version, alg\w*, encod(?:er|ing), hasher, username key, pattern, regexp?,
  publishable \w+`);

/** Words after a secret's that make it a weak one: they say where it is, when it ends or how it is used. */
export const FACT = anyOf(String.raw`
  ur[il]s?, paths?, files?, dir(?:ectory)?, folder, location, endpoints?, port, origins?, region, table, route, page, link,
  redirect, source, provider, backend, driver, store, storage, namespace, label, title, message, subject, template, hint,
  prompt, placeholder, fields?, attribute, column, claims?, param(?:eter)?, head(?:ers?)?, suffix, env, var(?:iable)?, scopes?,
  ttl, exp, expir\w+, life\w*, valid\w*, age, timeout, duration, interval, period, window, time, delay, leeway,
  ms, secs?, seconds, minutes, hours, days, length, size, bits, bytes, limits?, count, attempts, rounds, iterations, cost,
  min, max, per, enabled?, disabled?, required?, kind, mode, format, scheme, strategy, policy, class, module, manager,
  rotation, reset, cookie, symbol, decimals, threshold, budget, rate, factor, margin, skew, tolerance, strength,
  complexity, char(?:acter)?s, engine, mount, profile, docs?, help, comment, in(?= $), lookup, same ?site, grants?, usage, cleanup,
  schedule, retention, retries, capacity, quota, price, supply, history, rules?, annotations, labels, separator, protocol`);

/** Words before a secret's that make it a switch, a measure or a route, if the value is one too. */
export const SETTING = anyOf(String.raw`
  ttl, expir\w+, lifetimes?, timeouts?, max, min, requires?(?! pass\b), use, allow, enable, disable, has, is, show, hide,
  send, cors, redis(?= auth$), with, include, forgot, reset, change, urls?, routes?, paths?, endpoints?`);

/** Kubernetes calls the object that holds secrets a secret, and its entry a key. This reads a path as Helm writes it. */
export const POINTER =
  /(?:(?:existing[a-z]*|external|pull|tls|ssl|\bca|crt|cert(?:ificate)?s?|privateKey|(?<!pro)file|scripts|extra|env|vars|config|username|credentials|(?:\b|admin|root|db)password)Secret|secretKeyRef)[^.]*$|(?:passwordKey|(?:password|username|data\.\d+)\.secretKey)$/i;

/** What a name says is meant for everyone, or is who signs in and where. */
export const PUBLIC =
  / (?:public|publishable|pub|site|anon) ?(?:keys?|ce?rt) |^ (?:\w+ )?public (?!.*(?:secret|private))|^(?!.*(?:key|secret|token|pass)).* (?:user|numbers?|realm|region|project|role) $/;
