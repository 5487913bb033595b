#!/usr/bin/env node
// The `espalier` command. This folder is plain JavaScript, because it must start on Node 20 with nothing installed.
import { launch } from './launch.js';

// Every command waits for what is loaded here, and under an old Node twice. So what is seldom needed is loaded late.
await launch(async () => (await import('./cli.js')).runCommandLine(process.argv.slice(2)));
