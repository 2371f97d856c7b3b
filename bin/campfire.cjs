#!/usr/bin/env node
require('../dist/campfire.cjs').run(process.argv.slice(2));
