/** The way from a document to an element, by child index. It carries an element from one script world to another. */
export type ElementPath = (number | 'shadow')[];

export function elementPathOf(element: Element): ElementPath {
  const address: ElementPath = [];
  for (let node: Node = element; node.parentNode;) {
    const parent = node.parentNode;
    address.unshift([...parent.children].indexOf(node as Element));
    if (parent instanceof ShadowRoot) address.unshift('shadow');
    node = parent instanceof ShadowRoot ? parent.host : parent;
  }
  return address;
}
