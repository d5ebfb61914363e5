const STATES = ['multiple', 'checked', 'current', 'expanded', 'disabled', 'focused', 'previous', 'hidden'];
const LONGEST = 70;

const quote = (text) => JSON.stringify(text.replaceAll('\n', ' / ').slice(0, LONGEST));

function lineOf(node) {
  const showsText = node.text && (node.worded || node.control || /heading|notice|cell/i.test(node.area ?? ''));
  return [
    node.id,
    node.control ?? node.area ?? (node.worded ? 'text' : node.icon ? 'icon' : 'group'),
    node.inputType !== 'text' && node.inputType,
    showsText && quote(node.text),
    node.names?.length && `named ${[...new Set(node.names.map(({ text }) => quote(text)))].join(' ')}`,
    node.icon && `icon:${node.icon.slice(-3).join('-')}`,
    node.value && `=${quote(node.value)}`,
    node.options && `[${node.options.slice(0, 12).join(' | ')}]`,
    ...STATES.filter((state) => node[state]),
  ]
    .filter(Boolean)
    .join(' ');
}

/** The view as an indented list, from which the writer of a sentence takes the id of the node that is meant. */
export function sheetOf(view) {
  const lines = [`title ${quote(view.title)}, address ${view.url}`];
  const add = (node, depth) => {
    const repeatsParent = !node.control && node.parent?.control && (node.text === node.parent.text || !node.text);
    const isListed = !node.behind && !(repeatsParent && !node.icon);
    if (isListed) lines.push(`${' '.repeat(depth)}${lineOf(node)}`);
    for (const child of node.children) add(child, depth + Number(isListed));
  };
  for (const root of view.nodes.filter(({ parent }) => !parent)) add(root, 0);
  return `${lines.join('\n')}\n`;
}
