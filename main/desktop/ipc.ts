import type { IpcMainEvent, IpcMainInvokeEvent, WebContents } from 'electron';
import { isTooLarge, type Transport } from '../../app/api/transport.ts';
import { CHANNELS } from './channels.ts';
import { PAGE_URL } from './session.ts';

export function isFromPage({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean {
  return senderFrame === sender.mainFrame && senderFrame.url.startsWith(PAGE_URL);
}

/** One line for the life of the window, across reloads. */
export function windowTransport(contents: WebContents): Transport {
  return {
    send: (message) => contents.isDestroyed() || contents.send(CHANNELS.api, message),
    onMessage: (listener) =>
      contents.ipc.on(CHANNELS.api, async (event, message: unknown) => {
        if (!isFromPage(event) || typeof message !== 'string' || isTooLarge(message)) return;
        try {
          await listener(message);
        } catch (error) {
          // A message that is no call has nobody to answer, and must not end in the main process's error box.
          console.error(error);
        }
      }),
    onClose: (listener) => contents.once('destroyed', listener),
  };
}
