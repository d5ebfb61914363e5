// Claims of being on a page. The finder settles whether its heading, its title or its address shows that.
import { proofOfPage } from '../reader/facts';
import { checking, oneOf, type ClaimReader } from './claim';
import { isOrder, isStatement } from './mood';

export const arriving: ClaimReader = (words, { view }) => {
  const noun = words.all('page').at(-1);
  const arrived = words.first('arrived');
  // "The Billing page opens"
  const opens =
    noun &&
    (words.after(noun).first('opens', 'open', 'shown') ??
      (words.isChinese ? words.before(noun).first('opens', 'shown') : undefined));
  const verb = arrived ?? opens;
  const isTold = words.isChinese
    ? words.mentions('asserts', 'is')
    : isStatement(words) || words.content[0] !== verb?.from;
  if (!verb || !isTold || words.has('orders') || (!arrived && isOrder(words))) return undefined;
  const bare = words.without(verb, 'not', 'vague');
  const end = noun && noun.from > (verb === opens ? words.range.from : verb.from) ? noun : undefined;
  const named = bare.part(verb.from < (end?.from ?? Infinity) ? verb.to : words.range.from, end?.from);
  const text = named.name;
  const isPosition =
    /\d/.test(text) ||
    named.content.some((at) => words.isOfClass(at, /^(?:ordinal|pronoun)$/)) ||
    named.has('unchanged');
  if (text === '' || isPosition || !bare.without(named.range).isSpent || (!end && !proofOfPage(view, text)))
    return undefined;
  return oneOf([checking({ is: 'heading', text, match: 'contains', not: words.mentions('not') || undefined }, words)]);
};
