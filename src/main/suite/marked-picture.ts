import type { ElementHandle } from 'playwright-core';
import type { Target } from '../../shared/target';
import type { LiveTest } from '../live/live-test';
import { toLocator } from '../page/driver/locator';
import { patiently } from '../page/patience';

const MOST_MARKED = 20;
/** A page that hangs has no picture to give. */
const PATIENCE_MS = 8000;

async function markAndLook(live: LiveTest, targets: Target[]): Promise<string | undefined> {
  const { driver, overlay } = live.openSite;
  const found = targets.map(async ({ chain }) => toLocator(driver.page, chain, live.list.values).elementHandles());
  const elements = (await Promise.all(found.map((handles) => handles.catch(() => [])))).flat();
  await overlay.number(elements.slice(0, MOST_MARKED) as ElementHandle<Element>[], elements.length > 1);
  const { picture } = await live.outcome('asked');
  overlay.clear();
  return picture;
}

/** The page at full size with the targets marked. Nothing where it shows a secret. */
export const markedPicture = (live: LiveTest, targets: Target[]): Promise<string | undefined> =>
  patiently(markAndLook(live, targets), PATIENCE_MS);
