import { setTimeout as delay } from 'node:timers/promises';
import type { WebContents } from 'electron';

/** Every step keeps a picture, so that of a very large or dense screen is scaled down. */
const WIDEST = 1280;
const JPEG_QUALITY = 65;
/** A page that is busy or shows a dialog draws nothing, and a reply must not wait for it. */
const PATIENCE_MS = 400;

export async function takePicture(tab: WebContents): Promise<string | undefined> {
  const image = await Promise.race([tab.capturePage().catch(() => undefined), delay(PATIENCE_MS)]);
  if (!image || image.isEmpty()) return undefined;
  const fitted = image.getSize().width > WIDEST ? image.resize({ width: WIDEST, quality: 'good' }) : image;
  const jpeg = fitted.toJPEG(JPEG_QUALITY);
  return `data:image/jpeg;base64,${jpeg.toString('base64')}`;
}
