// A slider, whether it is the browser's own or drawn by the site.
import { spokenName } from '../../view/labels';
import { acting, type ObservedPage, type Resolution } from '../resolution';
import { locateNode, type Picked } from '../targets';

export async function sliding(
  observed: ObservedPage,
  picked: Picked,
  wanted: number,
  by?: number,
): Promise<Resolution> {
  const thumb = await observed.view.element(picked.node);
  const [least = 0, most = 100] = await thumb.evaluate((element) => [
    Number(element.getAttribute('min') ?? element.ariaValueMin ?? 0),
    Number(element.getAttribute('max') ?? element.ariaValueMax ?? 100),
  ]);
  if (!(wanted >= least && wanted <= most)) return { kind: 'unreached', field: spokenName(observed.view, picked.node) };
  const target = await locateNode(observed, picked, 'type');
  const widget = picked.node.inputType ? undefined : 'slider';
  return acting({ type: 'fill', target, value: String(wanted), by, widget });
}
