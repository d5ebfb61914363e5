// Finds slips in files of sentences, and says what mix they have.
import { fullText, subtree } from '../../../src/main/view/view';
import { readFile } from './entries';

const squashed = (text) => text.normalize('NFKC').replace(/[\s,]/g, '').toLowerCase();
const FIELDS = ['field', 'select', 'dropdown', 'slider'];
const TICKS = ['checkbox', 'switch', 'radio'];

function doubtsOf({ view, values, steps }) {
  return steps.flatMap(({ verb, how, nodes: [node], isFalse, not }) => {
    const holds = (controls) =>
      [node.parent, ...subtree(view, node), node].some((part) => controls.includes(part?.control));
    if (
      node &&
      /^(set|search|enter|append|prepend|remove|clear|variable)$/.test(verb) &&
      !holds([...FIELDS, 'clickable'])
    )
      return ['that ID takes no value'];
    if (node && /tick$/.test(verb) && !holds([...TICKS, 'clickable', 'button'])) return ['that ID cannot be ticked'];
    if (verb !== 'check' || (how !== 'shown' && how !== 'says') || (how === 'says' && !node)) return [];
    const parts = node ? subtree(view, node) : view.nodes.filter(({ hidden }) => !hidden);
    const text = squashed(parts.map((part) => `${fullText(part)} ${part.value ?? ''}`).join(' '));
    const isTrue = values.some((value) => text.includes(squashed(value))) !== not;
    return isTrue === isFalse && values.length === 1 ? [`that check seems ${isTrue} of the view`] : [];
  });
}

export function lint(files) {
  for (const file of files) {
    const { entries, problems } = readFile(file);
    const doubts = entries.flatMap(({ clauses: [first], where, line }) =>
      doubtsOf(first).map((doubt) => `${where}: doubt: ${doubt}: ${line}`),
    );
    const share = (test) => `${Math.round((100 * entries.filter(test).length) / entries.length)}%`;
    const isInert = ({ clauses }) => clauses[0].steps.some(({ verb, isFalse }) => verb === 'nothing' || isFalse);
    for (const line of [...problems, ...doubts]) console.log(line);
    console.log(
      `${file}: ${entries.length} lines, ${share(({ language }) => language === 'zh')} Chinese, ${share(isInert)} where nothing must happen, ${problems.length} errors`,
    );
    if (problems.length > 0) process.exitCode = 1;
  }
}
