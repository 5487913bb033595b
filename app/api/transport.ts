import { createBirpc } from 'birpc';
import type { CoreApi, CoreEvent } from './contract.ts';
import { formatBytes, LIMITS } from './limits.ts';

/** A two-way line for JSON text: Electron's IPC on the desktop, a WebSocket in a browser. */
export interface Transport {
  send(message: string): void;
  onMessage(listener: (message: string) => void): void;
  onClose(listener: () => void): void;
}

export interface EventSource {
  /** Returns the function that unsubscribes. */
  subscribe(listener: (event: CoreEvent) => void): () => void;
}

interface InterfaceFunctions {
  notify(event: CoreEvent): void;
}

/** The core's end of a line. */
export function serveApi(transport: Transport, api: CoreApi, events: EventSource): void {
  const line = openLine<InterfaceFunctions, CoreApi>(transport, api);
  transport.onClose(events.subscribe((event) => void line.notify.asEvent(event).catch(() => undefined)));
}

/** The interface's end of a line. */
export function connectApi(transport: Transport, notify: (event: CoreEvent) => void): CoreApi {
  const send = (message: string): void => {
    if (isTooLarge(message))
      throw new Error(`This is more than the ${formatBytes(LIMITS.messageBytes)} that Espalier takes at once.`);
    transport.send(message);
  };
  return openLine<CoreApi, InterfaceFunctions>({ ...transport, send }, { notify });
}

export function isTooLarge(message: string): boolean {
  const { length } = message;
  // A UTF-16 unit takes one to three bytes.
  if (3 * length <= LIMITS.messageBytes) return false;
  return length > LIMITS.messageBytes || new TextEncoder().encode(message).length > LIMITS.messageBytes;
}

function openLine<Remote extends object, Local extends object>(
  transport: Transport,
  functions: Local,
): ReturnType<typeof createBirpc<Remote, Local>> {
  const line = createBirpc<Remote, Local>(functions, {
    post: (message: string) => transport.send(message),
    on: (listener) => transport.onMessage(listener),
    resolver: (name, resolved) => (Object.hasOwn(functions, name) ? resolved : undefined),
    serialize,
    deserialize,
    timeout: -1, // Imports and exports take as long as they take.
  });
  transport.onClose(() => line.$close(new Error('The connection to Espalier was lost.')));
  return line;
}

// JSON drops an Error's message, so birpc's error field `e` travels as text.
function serialize(message: { e?: unknown }): string {
  return JSON.stringify(message.e instanceof Error ? { ...message, e: message.e.message } : message);
}

function deserialize(text: string): unknown {
  const message = JSON.parse(text) as { e?: unknown };
  return typeof message.e === 'string' ? { ...message, e: new Error(message.e) } : message;
}
