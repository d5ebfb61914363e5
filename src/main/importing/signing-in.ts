// Signing in with an account that a case names, on a page that has the form or a way to it.
import { carryOutStep } from '../finder/carry-out';
import { withNext, type FollowUp, type ObservedPage, type Resolution } from '../finder/resolution';
import { proved } from '../finder/steps/proving';
import { later, locateNode } from '../finder/targets';
import { signInFormOf } from '../view/sign-in';
import { thingsOf, type Thing } from '../view/things';
import { purposesOf } from '../view/traits';
import { isOneOf, type Node, type View } from '../view/view';
import type { Credentials } from './accounts';

const passwordField = (view: View): Node | undefined =>
  view.nodes.find(({ inputType, hidden, behind }) => inputType === 'password' && !hidden && !behind);

const signInButtons = (view: View): Thing[] =>
  thingsOf(view).all.filter(
    (thing) => isOneOf(thing.node, ['link', 'button']) && !thing.node.hidden && purposesOf(thing).includes('login'),
  );

async function fillingIn(observed: ObservedPage, account: Credentials, mayLeave: boolean): Promise<Resolution> {
  const { view } = observed;
  const field = passwordField(view);
  const form = field && signInFormOf(view, field);
  const buttons = signInButtons(view);
  // A form that makes an account has a password too.
  const isSignIn = form && (!mayLeave || buttons.length === 0 || buttons.some(({ node }) => node === form.button));
  if (!field || !isSignIn) {
    const [way] = mayLeave ? buttons : [];
    if (!way) return { kind: 'missing', lookedFor: 'Password', nearest: [] };
    const then: FollowUp = { text: account.user, resume: (now) => fillingIn(now, account, false) };
    return withNext(await carryOutStep(observed, { verb: 'click', values: [] }, { node: way.node }), then);
  }
  const typing = (value: string): Parameters<typeof carryOutStep>[1] => ({
    verb: 'set',
    values: [value],
    manner: 'type',
  });
  return withNext(
    await carryOutStep(observed, typing(account.user), { node: form.user }),
    await later(observed, { node: field }, (now, same) => carryOutStep(now, typing(account.password), same)),
    await later(observed, { node: form.button }, (now, same) => carryOutStep(now, { verb: 'click', values: [] }, same)),
  );
}

/** Whatever a site calls its sign-in page, the field for the password shows that it is there. */
export const askingToSignIn = (text: string): FollowUp => ({
  text,
  async resume(observed) {
    const field = passwordField(observed.view);
    const button = field && signInFormOf(observed.view, field)?.button;
    const isSignIn = signInButtons(observed.view).some(({ node }) => node === button);
    if (!field || !isSignIn) return { kind: 'unclear' };
    const target = await locateNode(observed, { node: field }, 'type');
    return proved(observed, { type: 'check', condition: { is: 'visible', target } }, false);
  },
});

export const signingIn = (account: Credentials): FollowUp => ({
  text: account.user,
  resume: (observed) => fillingIn(observed, account, true),
});
