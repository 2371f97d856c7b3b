#!/usr/bin/env node
require('../dist/jiraic.cjs').run(process.argv.slice(2));
