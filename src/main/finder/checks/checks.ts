// Ways of putting a claim to the page. A reading that is true now is preferred, but each must say what the tester said.
import type { Claim } from '../../language/intent';
import { unquote } from '../../language/masking';
import { strip } from '../../language/patterns';
import { splitList } from '../../language/reference';
import { itemsTarget } from '../plans/extracting';
import { targetOf, type Scene } from '../plans/plan';
import { controls, INPUTS, isOneOf, pointables, TICKS } from '../plans/wants';
import { SURE } from '../search/candidate';
import { findCollections } from '../search/collections';
import { find } from '../search/find';
import { closestArea, type View } from '../view/view';
import { contentTests } from './content';
import { presenceTests } from './presence';
import type { About, Test } from './test';
import { shows, wording } from './wording';

function stateTests(scene: Scene, { subject, state, not }: About<'state'>): Test[] {
  const { view } = scene;
  const ticks = controls(...TICKS);
  if (state === 'checked') {
    const chosen = [
      ...find(view, subject, ticks),
      ...find(view, 'checkbox', ticks, { relation: 'in', phrase: subject, guessed: true }),
    ];
    return chosen.map((one) => ({
      ...one,
      condition: async () => ({ is: 'checked', target: await targetOf(scene, one, 'click'), not }),
    }));
  }
  if (state === 'enabled') {
    const usable = find(view, subject, pointables).filter(({ node }) => node.control);
    return usable.map((one) => ({
      ...one,
      condition: async () => ({ is: 'enabled', target: await targetOf(scene, one, 'type'), not }),
    }));
  }
  const fields = find(view, subject, controls(...INPUTS)).filter(({ node }) => isOneOf(node, ['field']));
  return [
    ...fields.map((one): Test => ({
      ...one,
      condition: async () => ({
        is: 'value',
        target: await targetOf(scene, one, 'type'),
        text: '',
        match: 'equals',
        not,
      }),
    })),
    ...countTests(scene, { about: 'count', subject, count: not ? 1 : 0, compare: not ? 'atLeast' : 'exactly' }).map(
      (test) => ({ ...test, score: test.score - 0.1 }),
    ),
  ];
}

function countTests(scene: Scene, { subject, count, compare }: About<'count'>): Test[] {
  return findCollections(scene.view, subject).map((collection) => ({
    node: collection.node,
    score: Math.min(collection.score, 0.82) - 0.02,
    condition: async () => ({ is: 'count', target: await itemsTarget(scene, collection, subject), count, compare }),
  }));
}

function placeTests(scene: Scene, { subject }: About<'place'>): Test[] {
  const name = unquote(strip(subject, /^the /i, / (?:page|screen)$|页面?$/i));
  if (/^(?:https?:|\/)/.test(name))
    return [{ score: 1, condition: () => ({ is: 'url', text: name, match: 'contains' }) }];
  // A link to the page shows its name too, so only a heading or the address proves arrival.
  const [heading] = find(scene.view, name, (node) =>
    closestArea(node, 'heading') && !node.hidden ? { node, fit: 0 } : undefined,
  ).filter(({ score, via }) => score >= SURE && via === 'text');
  if (heading)
    return [{ score: 1, condition: async () => ({ is: 'visible', target: await targetOf(scene, heading, 'type') }) }];
  const slug = name.toLowerCase().replaceAll(' ', '-');
  return [
    {
      score: 0.8,
      condition: () =>
        scene.page.url().toLowerCase().includes(slug)
          ? { is: 'url', text: slug, match: 'contains' }
          : { is: 'title', text: name, match: 'contains' },
    },
  ];
}

export function testsOf(scene: Scene, claim: Claim): Test[] {
  switch (claim.about) {
    case 'presence':
      return presenceTests(scene, claim);
    case 'content':
      return contentTests(scene, claim);
    case 'state':
      return stateTests(scene, claim);
    case 'count':
      return countTests(scene, claim);
    case 'place':
      return placeTests(scene, claim);
    case 'url':
    case 'title': {
      const text = unquote(claim.text);
      const isWhole = claim.exact === true && (claim.about === 'title' || /^https?:/.test(text));
      return [
        {
          score: 1,
          condition: () => ({ is: claim.about, text, match: isWhole ? 'equals' : 'contains', not: claim.not }),
        },
      ];
    }
  }
}

/** "A and B are shown" is two claims, unless the page says just that. */
export function severalClaims(view: View, claim: Claim): Claim[] {
  const said = claim.about === 'presence' ? claim.subject : claim.about === 'content' ? claim.text : '';
  const items = shows(view, unquote(said)) ? [] : splitList(said.replace(/^both /i, ''));
  const holds = items.every((item) => shows(view, wording(view, item)) !== (claim.not ?? false));
  return holds
    ? items.map((item) => (claim.about === 'presence' ? { ...claim, subject: item } : { ...claim, text: item }))
    : [];
}
