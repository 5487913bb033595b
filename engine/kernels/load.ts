import { kernelBinary } from './binary.ts';

export type Kernel<Exports> = Exports & { memory: WebAssembly.Memory };

const modules = new Map<string, WebAssembly.Module>();

/**
 * A new instance of assembly/NAME.ts, with a memory of its own. That starts just large enough for the kernel's
 * constants: whatever the caller adds with `memory.grow` is the caller's to lay out.
 */
export function instantiateKernel<Exports>(name: string): Kernel<Exports> {
  const module = modules.get(name) ?? new WebAssembly.Module(kernelBinary(name));
  modules.set(name, module);
  return new WebAssembly.Instance(module).exports as Kernel<Exports>;
}
