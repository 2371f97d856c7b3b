#!/usr/bin/env node
require('../dist/millrace.cjs').run(process.argv.slice(2));
