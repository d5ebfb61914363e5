// A slider that the site draws itself: a click on its track, and then arrow keys until the value is exact.
import { locate } from '../../page/locate/locate';
import { spokenName } from '../../view/labels';
import { acting, type ObservedPage, type Resolution } from '../resolution';
import { later, locateNode, locateOptions, type Picked } from '../targets';

const MOST_NUDGES = 10;

async function nudging(
  observed: ObservedPage,
  picked: Picked,
  wanted: number,
  nudges: number,
  wasBelow?: boolean,
): Promise<Resolution> {
  const value = Number(picked.node.value);
  if (value === wanted) return { kind: 'done' };
  const isBelow = value < wanted;
  // Having passed the value means that the slider has no such stop.
  if (nudges === MOST_NUDGES || wasBelow === !isBelow)
    return { kind: 'unreached', field: spokenName(observed.view, picked.node) };
  return acting(
    { type: 'press', keys: isBelow ? 'ArrowRight' : 'ArrowLeft', target: await locateNode(observed, picked, 'type') },
    await later(observed, picked, (now, same) => nudging(now, same, wanted, nudges + 1, isBelow)),
  );
}

export async function sliding(observed: ObservedPage, picked: Picked, wanted: number): Promise<Resolution> {
  const label = spokenName(observed.view, picked.node);
  const thumb = await observed.view.element(picked.node);
  const [least = 0, most = 100] = await thumb.evaluate(({ ariaValueMin, ariaValueMax }) => [
    Number(ariaValueMin ?? 0),
    Number(ariaValueMax ?? 100),
  ]);
  const track = await thumb.evaluateHandle((element) => {
    let outer = element;
    while (outer.parentElement && outer.clientWidth < 80) outer = outer.parentElement;
    return outer;
  });
  if (!(wanted >= least && wanted <= most)) return { kind: 'unreached', field: label };
  const [width = 0, height = 0] = await track.evaluate(({ clientWidth, clientHeight }) => [clientWidth, clientHeight]);
  const x = Math.min(width - 1, Math.max(1, Math.round((width * (wanted - least)) / (most - least))));
  const target = await locate(track, { ...locateOptions(observed, picked), label: label || undefined, volatile: true });
  return acting(
    { type: 'click', target, position: { x, y: Math.round(height / 2) } },
    await later(observed, picked, (now, same) => nudging(now, same, wanted, 0)),
  );
}
