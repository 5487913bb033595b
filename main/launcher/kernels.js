import { SetupError } from './checkout.js';

/**
 * Compiles the kernels that are stale.
 * @returns {Promise<Record<string, string>>} every kernel's WebAssembly, in base64
 */
export async function compileKernels() {
  const { kernelBinary, kernelNames } = await import('../../engine/kernels/binary.ts');
  try {
    return Object.fromEntries(kernelNames().map((name) => [name, Buffer.from(kernelBinary(name)).toString('base64')]));
  } catch (error) {
    throw new SetupError(`a kernel could not be compiled: ${error instanceof Error ? error.message : error}`);
  }
}

/**
 * Puts the binaries into a bundle, which then needs neither the compiler nor a file beside it.
 * @param {Record<string, string>} binaries
 * @returns {import('rolldown').Plugin}
 */
export function embedKernels(binaries) {
  const source = `const BINARIES = ${JSON.stringify(binaries)};
    export const kernelBinary = (name) => Buffer.from(BINARIES[name], 'base64');`;
  return { name: 'kernels', load: { filter: { id: /engine[\\/]kernels[\\/]binary\.ts$/ }, handler: () => source } };
}
