/** `npm run test:packages [-- CHECK…]`, or `-- smoke PROGRAM`. See docs/installing.md. */
import { archive } from './archive.ts';
import { git, readme, tarball } from './installs.ts';
import { smoke } from './smoke.ts';

const CHECKS = { readme, tarball, git, archive };

const named = process.argv.slice(2);
if (named[0] === 'smoke' && named.length === 2) console.log(`smoke: passed on ${await smoke(named[1])}`);
else if (named.every((name) => Object.hasOwn(CHECKS, name)))
  for (const name of named.length ? named : Object.keys(CHECKS))
    console.log(`${name}: passed on ${await CHECKS[name]()}`);
else {
  console.error(`The checks are ${Object.keys(CHECKS).join(', ')}, and smoke PROGRAM.`);
  process.exitCode = 2;
}
