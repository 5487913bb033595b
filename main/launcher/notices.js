// THIRD-PARTY-NOTICES.txt is made from the bundlers' own records of what they put into dist/.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './checkout.js';

const RECORD = '.packages.json';
const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const NOTICE_FILE = /^(?:licen[cs]e|copying|notice|ofl)\b|^licen[cs]e_/i;
// Two that are shipped beside the bundles, and the compiler whose standard library is in the kernels.
const UNBUNDLED = ['better-sqlite3', 'tinypool', 'assemblyscript'];
const PREFACE = `Third-party notices

Below are the terms of the packages whose code and fonts Espalier includes, and of their direct dependencies.
better-sqlite3 includes SQLite, which is in the public domain. The desktop app also includes Electron and Chromium, and
comes with their notices. The package “node”, which npm installs with Espalier, brings Node.js under its own licence.

“npm run build” writes this file.
`;

/** Notes the packages whose code, styles or fonts end up in the bundles of one folder. */
export function recordPackages() {
  /** @type {Set<string>} */
  const folders = new Set();
  return {
    /** @type {import('rolldown').Plugin} */
    plugin: {
      name: 'packages',
      generateBundle(_options, bundle) {
        for (const file of Object.values(bundle))
          for (const path of file.type === 'asset' ? file.originalFileNames : file.moduleIds) {
            const folder = PACKAGE_FOLDER.exec(path.replaceAll('\\', '/'))?.[0];
            if (folder) folders.add(folder.slice(folder.indexOf('node_modules/')));
          }
      },
    },
    save: (/** @type {string} */ folder) => writeFileSync(join(folder, RECORD), JSON.stringify([...folders])),
  };
}

/** Both parts must be built. */
export function writeNotices() {
  /** @type {string[]} */
  const bundled = ['node', 'renderer'].flatMap((part) =>
    JSON.parse(readFileSync(join(ROOT, 'dist', part, RECORD), 'utf8')),
  );
  const folders = [
    ...bundled,
    ...bundled.flatMap(listDependencies),
    ...UNBUNDLED.map((name) => `node_modules/${name}`),
  ];
  const rule = '='.repeat(80);
  const sections = [...Map.groupBy(folders.sort().map(readNotice), ({ text }) => text)].map(
    ([text, alike]) => `\n${rule}\n${[...new Set(alike.map(({ title }) => title))].join('\n')}\n${rule}\n\n${text}\n`,
  );
  const [path, notices] = [join(ROOT, 'THIRD-PARTY-NOTICES.txt'), PREFACE + sections.join('')];
  if (!existsSync(path) || readFileSync(path, 'utf8') !== notices) writeFileSync(path, notices);
}

/**
 * A package's own build may have these inlined, where no bundler sees them.
 * @param {string} folder
 */
function listDependencies(folder) {
  const { dependencies = {} } = JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));
  return Object.keys(dependencies)
    .filter((name) => !name.startsWith('@types/'))
    .flatMap(
      (name) =>
        [`${folder}/node_modules/${name}`, `node_modules/${name}`].find((path) => existsSync(join(ROOT, path))) ?? [],
    );
}

/** @param {string} folder */
function readNotice(folder) {
  const read = (/** @type {string} */ file) => readFileSync(join(ROOT, folder, file), 'utf8');
  const { name, license, author } = JSON.parse(read('package.json'));
  const files = readdirSync(join(ROOT, folder)).filter((file) => NOTICE_FILE.test(file));
  const texts = files.sort().map((file) => read(file).replaceAll('\r', '').trim());
  const holder = author ? `, and its author as ${author.name ?? author}` : '';
  return {
    title: `${name} (${license})`,
    text: texts.join('\n\n') || `The package has no licence file. It states its licence as ${license}${holder}.`,
  };
}
