import { test as base, expect } from '@playwright/test';
import { App } from './app.ts';
import { Server } from './server.ts';

/** Every test also holds that the page throws nothing, breaks no policy and asks nothing of any other host. */
export const test = base.extend<{ server: Server; app: App }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async server({}, use) {
    const server = new Server();
    await server.start();
    await use(server);
    await server.dispose();
  },

  async app({ page, server }, use) {
    const faults: string[] = [];
    const hosts = new Set<string>();
    page.on('pageerror', (error) => faults.push(error.message));
    page.context().on('request', (request) => hosts.add(new URL(request.url()).hostname));
    page.on('websocket', (socket) => hosts.add(new URL(socket.url()).hostname));
    await page.addInitScript(() =>
      addEventListener('securitypolicyviolation', (event) => reportError(new Error(`Blocked: ${event.blockedURI}`))),
    );
    await page.goto(server.url);
    await use(new App(page));
    expect(faults).toEqual([]);
    expect([...hosts]).toEqual(['127.0.0.1']);
  },
});
