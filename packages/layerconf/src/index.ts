export { AppConfig, AppConfigBuilder, ConfigError } from '@layerconf/core';
