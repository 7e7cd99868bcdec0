#!/usr/bin/env node
import '@layerconf/cli/bin';
