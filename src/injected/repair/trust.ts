import { CONTROLS } from '../locator/fingerprint';
import type { Use } from './candidates';
import { sharesWord, type NameChange } from './name-change';

/** What an element of today has in common with the recorded one. */
export interface Likeness {
  element: Element;
  name: string;
  change: NameChange;
  isOfKind: boolean;
  keepsId: boolean;
  keepsPlace: boolean;
  /** Its points would do for a repair. */
  isEnough: boolean;
}

/** A `doubtful` element is for the tester to choose. */
type Trust = 'safe' | 'doubtful' | 'none';

/** A check on another value, or on the same one elsewhere, could pass on a broken page. So those are not even offered. */
function trustForCheck({ element, name, change, keepsId, keepsPlace }: Likeness, recordedName: string): Trust {
  if (change === 'same') return keepsId || keepsPlace ? 'safe' : 'none';
  if (!keepsId || !keepsPlace || change === 'opposed' || change === 'unrelated') return 'none';
  return name === recordedName || element.matches(CONTROLS) ? 'safe' : 'doubtful';
}

export function trustIn(likeness: Likeness, recorded: { use: Use; name: string; isChecked: boolean }): Trust {
  if (recorded.isChecked) return trustForCheck(likeness, recorded.name);
  const { name, change, isOfKind, keepsId, keepsPlace, isEnough } = likeness;
  const isReading = recorded.use === 'reading';
  // "Total tax" is not "Total" in other words, unless it is the very same element.
  const needsId = change === 'recast' || (isReading && change === 'reworded');
  if (isEnough && change !== 'opposed' && (!needsId || (keepsId && keepsPlace))) return 'safe';
  const standsIn = isOfKind && ((keepsPlace && !isReading) || sharesWord(recorded.name, name));
  return keepsId || isEnough || standsIn ? 'doubtful' : 'none';
}
