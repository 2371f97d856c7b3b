#!/usr/bin/env node
require('../dist/merryc.cjs').run(process.argv.slice(2));
