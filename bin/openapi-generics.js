#!/usr/bin/env node
// From Node 22.1 on, a second run need not compile the code again.
require('node:module').enableCompileCache?.();
require('../lib/cli/index.js').run(process.argv.slice(2));
