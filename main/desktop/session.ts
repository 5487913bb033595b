import { protocol, session, type WebContents } from 'electron';
import { readBundleFile, securityHeaders } from '../interface.ts';

const SCHEME = 'espalier';
/** The one permission that the page has: to put a figure on the clipboard. */
const COPYING = 'clipboard-sanitized-write';
export const PAGE_URL = `${SCHEME}://app/`;

/** Must come before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
}

/** Lets windows load the built interface in `folder`, and nothing else from anywhere. */
export function confineSession(folder: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const file = url.startsWith(PAGE_URL) ? await readBundleFile(folder, new URL(url).pathname) : null;
    if (!file) return new Response(null, { status: 404 });
    return new Response(file.body, { headers: { ...securityHeaders(`'none'`), 'Content-Type': file.type } });
  });

  const { defaultSession } = session;
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !url.startsWith(PAGE_URL) }));
  const allows = (contents: WebContents | null, permission: string): boolean =>
    permission === COPYING && !!contents?.getURL().startsWith(PAGE_URL);
  defaultSession.setPermissionRequestHandler((contents, permission, answer) => answer(allows(contents, permission)));
  defaultSession.setPermissionCheckHandler(allows);
  // Files are saved through the core, after a dialog.
  defaultSession.on('will-download', (event) => event.preventDefault());
  // It would download a dictionary for each of its languages.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
}
