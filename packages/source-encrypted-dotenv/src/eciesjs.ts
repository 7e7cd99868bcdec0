type Eciesjs = typeof import('eciesjs');

/** eciesjs, with settings of our own: its shared ones may have been changed by the application. */
export function loadEciesjs(): { eciesjs: Eciesjs; settings: Eciesjs['ECIES_CONFIG'] } {
  const { Config } = require('eciesjs/config') as typeof import('eciesjs/config');
  return { eciesjs: require('eciesjs') as typeof import('eciesjs'), settings: new Config() };
}
