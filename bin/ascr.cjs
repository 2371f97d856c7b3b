#!/usr/bin/env node
require('../dist/ascr.cjs').run(process.argv.slice(2));
