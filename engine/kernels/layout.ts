type ArrayType = Float64ArrayConstructor | Float32ArrayConstructor | Int32ArrayConstructor | Uint8ArrayConstructor;

/** Arrays by name, each with its type and length. */
export type Plan = Record<string, readonly [ArrayType, number]>;
export type Arrays<Planned extends Plan> = { [Name in keyof Planned]: Planned[Name][0]['prototype'] };

const PAGE = 2 ** 16;
const CACHE_LINE = 64;

/**
 * Adds zeroed arrays to a kernel's memory. An array's `byteOffset` is its address, and a line of zeros follows
 * it. Growing detaches every earlier view, so do this once and first.
 */
export function layOut<const Planned extends Plan>(memory: WebAssembly.Memory, plan: Planned): Arrays<Planned> {
  const start = memory.buffer.byteLength;
  let end = start;
  const places = Object.entries(plan).map(([name, [type, length]]) => {
    const address = end;
    end += CACHE_LINE * (1 + Math.ceil((type.BYTES_PER_ELEMENT * length) / CACHE_LINE));
    return { name, type, address, length };
  });
  memory.grow(Math.ceil((end - start) / PAGE));
  const arrays = places.map(({ name, type, address, length }) => [name, new type(memory.buffer, address, length)]);
  return Object.fromEntries(arrays) as Arrays<Planned>;
}
