import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** The real mouse and keyboard are driven with xdotool, which needs X11. */
export const hasRealInput = process.platform === 'linux';

export const xdotool = (...args) => promisify(execFile)('xdotool', args.map(String));

/** Where the middle of an element is on the screen. It may be in the window or in the front tab. */
export async function screenPoint(app, locator) {
  await locator.scrollIntoViewIfNeeded();
  const box = await locator.boundingBox();
  const frame = await app.electron.evaluate(({ BrowserWindow }, isInWindow) => {
    const window = BrowserWindow.getAllWindows().find(({ webContents }) => webContents.getURL().startsWith('app:'));
    const { x, y } = window.getContentBounds();
    if (isInWindow) return { x, y, zoom: 1 };
    const tab = window.contentView.children.findLast((view) => view.webContents);
    return { x: x + tab.getBounds().x, y: y + tab.getBounds().y, zoom: tab.webContents.getZoomFactor() };
  }, locator.page() === app.window);
  return {
    x: Math.round(frame.x + (box.x + box.width / 2) * frame.zoom),
    y: Math.round(frame.y + (box.y + box.height / 2) * frame.zoom),
  };
}

export async function clickForReal(app, locator) {
  const { x, y } = await screenPoint(app, locator);
  await xdotool('mousemove', x, y, 'sleep', 0.05, 'click', 1);
}

export const typeForReal = (text) => xdotool('type', '--delay', 20, '--', text);
