import { fileURLToPath } from 'node:url';

// Otherwise Next takes the enclosing repository, which has a lockfile, for the project.
export default { turbopack: { root: fileURLToPath(new URL('.', import.meta.url)) } };
