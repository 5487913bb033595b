import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'rolldown';
import { ROOT } from './checkout.js';
import { compileKernels, embedKernels } from './kernels.js';
import { recordPackages } from './notices.js';

const SINGLE_FILE_ENTRIES = {
  engine: 'engine/process/entry/engine.ts',
  trainer: 'engine/process/entry/trainer.ts',
  worker: 'engine/process/entry/worker.ts',
  search: 'app/search/thread/entry.ts',
  backup: 'app/store/copying/entry.ts',
  desktop: 'main/desktop/main.ts',
};

// A native module, a package that starts workers from its own files, Electron's built-in, and ws's optional speed-ups.
const EXTERNAL = ['better-sqlite3', 'tinypool', 'electron', 'bufferutil', 'utf-8-validate'];

export const BUNDLERS = { node: bundleNode, renderer: bundleRenderer };

/**
 * The folder is flat, because each entry looks for the others beside itself.
 * @param {string} folder
 */
async function bundleNode(folder) {
  const packages = recordPackages();
  const plugins = [embedKernels(await compileKernels()), packages.plugin];
  /** @type {(input: string, output: import('rolldown').OutputOptions) => Promise<unknown>} */
  const bundle = (input, output) =>
    build({ input, cwd: ROOT, platform: 'node', external: EXTERNAL, plugins, output: { dir: folder, ...output } });

  await bundle('main/cli/main.ts', { entryFileNames: 'cli.js', chunkFileNames: 'cli-[name]-[hash].js' });
  for (const [name, input] of Object.entries(SINGLE_FILE_ENTRIES))
    await bundle(input, { entryFileNames: `${name}.js`, codeSplitting: false });
  await bundle('main/desktop/preload.ts', { entryFileNames: 'preload.cjs', format: 'cjs' });
  // In a packaged app this folder is unpacked, away from the package.json that says so.
  await writeFile(join(folder, 'package.json'), '{ "type": "module" }\n');
  packages.save(folder);
}

/** @param {string} folder */
async function bundleRenderer(folder) {
  const vite = await import('vite');
  // Vite reads this, and leaves it set. A test runner's value would get Vue's development build.
  const { NODE_ENV } = process.env;
  process.env.NODE_ENV = 'production';
  try {
    const packages = recordPackages();
    const configFile = join(ROOT, 'vite.config.ts');
    await vite.build({ configFile, logLevel: 'warn', plugins: [packages.plugin], build: { outDir: folder } });
    packages.save(folder);
  } finally {
    if (NODE_ENV === undefined) delete process.env.NODE_ENV;
    else process.env.NODE_ENV = NODE_ENV;
  }
}
