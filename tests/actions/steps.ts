// Short ways to write steps by hand, so that these tests do not depend on the finder or the locator builder.

export const css = (selector, label = selector) => ({ chain: [{ by: 'css', selector }], label });
export const role = (role, name) => ({ chain: [{ by: 'role', role, name, exact: true }], label: name });
export const button = (name) => role('button', name);
export const field = (text) => ({ chain: [{ by: 'label', text, exact: true }], label: text });
export const words = (text) => ({ chain: [{ by: 'text', text, exact: true }], label: text });
export const inside = (outer, inner) => ({ ...inner, chain: [...outer.chain, ...inner.chain] });
export const frame = (selector) => ({ chain: [{ by: 'css', selector }, { by: 'frame' }], label: selector });

export const click = (target) => ({ type: 'click', target: typeof target === 'string' ? button(target) : target });
export const fill = (target, value) => ({
  type: 'fill',
  target: typeof target === 'string' ? field(target) : target,
  value,
});
export const tick = (target, checked = true) => ({ type: 'setChecked', target, checked });
export const check = (condition) => ({ type: 'check', condition });
export const shown = (text, more = {}) => check({ is: 'shown', text, ...more });
export const extract = (source, name = 'data') => ({ type: 'extract', name, source });

let count = 0;

/** An action, or `{ action, ...more }`, as a step. */
export const step = (given) => ({
  id: String(++count),
  language: 'en',
  ...('action' in given ? given : { action: given }),
});

export const recordingOf = (url, steps, more = {}) => ({ url, steps: steps.map(step), variables: [], ...more });
