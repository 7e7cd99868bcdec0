type Eciesjs = typeof import('eciesjs');

/** eciesjs, with settings of our own: its shared ones may have been changed by the application. */
export async function loadEciesjs(): Promise<{ eciesjs: Eciesjs; settings: Eciesjs['ECIES_CONFIG'] }> {
  const [eciesjs, { Config }] = await Promise.all([import('eciesjs'), import('eciesjs/config')]);
  return { eciesjs, settings: new Config() };
}
