// Runs in the page: waits for the animations that would make an observation untrue, and for no others.
import { ownClock } from '../outcome/activity';

/** Whoever looks only for `words` need not wait for an icon to come or go. */
export type Interest = 'everything' | 'words';

const LONGEST_WAIT_MS = 600;
const LONGEST_ANIMATION_MS = 1000;
/** In square pixels. */
const LARGEST_ICON = 32 * 32;
/** Changes of these bring nothing into sight and take nothing away. */
const LOOKS = /color|shadow|border|fill|outline|padding|line-height/;
const PLAINLY_SEEN_OPACITY = 0.5;

/** As a button does under the mouse. */
const onlyDims = (effect: KeyframeEffect): boolean =>
  effect.getKeyframes().every(({ opacity }) => Number(opacity) >= PLAINLY_SEEN_OPACITY);

/** A tick, a knob, an arrow or a ripple. An icon that fades or grows may be a button that comes or goes. */
function isOrnament(effect: KeyframeEffect, interest: Interest): boolean {
  const { target, pseudoElement } = effect;
  if (pseudoElement) return true;
  if (!(target instanceof HTMLElement) || target.textContent.trim() !== '') return false;
  const comesOrGoes = /opacity|visibility|scale|width|height/i.test(JSON.stringify(effect.getKeyframes()));
  return (interest === 'words' || !comesOrGoes) && target.offsetWidth * target.offsetHeight <= LARGEST_ICON;
}

function matters(animation: Animation, interest: Interest): boolean {
  const { playState, effect } = animation;
  if (playState !== 'running' || !(effect instanceof KeyframeEffect)) return false;
  if (Number(effect.getComputedTiming().endTime) > LONGEST_ANIMATION_MS) return false;
  const property = animation instanceof CSSTransition ? animation.transitionProperty : '';
  return !LOOKS.test(property) && !(property === 'opacity' && onlyDims(effect)) && !isOrnament(effect, interest);
}

/** A menu or dialog that is still sliding in or out would be seen as neither there nor gone. */
export async function animationsEnded(interest: Interest): Promise<void> {
  const running = document.getAnimations().filter((animation) => matters(animation, interest));
  if (running.length === 0) return;
  const timeout = new Promise((resolve) => ownClock().setTimeout(resolve, LONGEST_WAIT_MS));
  await Promise.race([Promise.allSettled(running.map(({ finished }) => finished)), timeout]);
}
