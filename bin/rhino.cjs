#!/usr/bin/env node
require('../dist/rhino.cjs').run(process.argv.slice(2));
