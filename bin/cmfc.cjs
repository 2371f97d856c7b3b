#!/usr/bin/env node
require('../dist/cmfc.cjs').run(process.argv.slice(2));
