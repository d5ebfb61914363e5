import { setTimeout as delay } from 'node:timers/promises';
import type { WebContents } from 'electron';

const WIDTH = 480;
const JPEG_QUALITY = 60;
/** A page that is busy or shows a dialog draws nothing, and a reply must not wait for it. */
const PATIENCE_MS = 400;

export async function takePicture(tab: WebContents): Promise<string | undefined> {
  const image = await Promise.race([tab.capturePage().catch(() => undefined), delay(PATIENCE_MS)]);
  if (!image || image.isEmpty()) return undefined;
  const jpeg = image.resize({ width: WIDTH, quality: 'good' }).toJPEG(JPEG_QUALITY);
  return `data:image/jpeg;base64,${jpeg.toString('base64')}`;
}
