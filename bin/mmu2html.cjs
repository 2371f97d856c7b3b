#!/usr/bin/env node
require('../dist/mmu2html.cjs').run(process.argv.slice(2));
