#!/usr/bin/env node
require('../dist/mandy.cjs').run(process.argv.slice(2));
