import { thingsOf } from './things';
import { purposesOf } from './traits';
import { closestArea, contains, gap, isOneOf, type Node, type View } from './view';

/** The user's field before a password field, and the button after it. */
export function signInFormOf(view: View, password: Node): { user: Node; button: Node } | undefined {
  const form = closestArea(password, 'form', 'dialog');
  const things = thingsOf(view).all.filter(
    ({ node }) => !node.hidden && !node.behind && (!form || contains(form, node)),
  );
  const user = things.findLast(
    ({ node }) => node.control === 'field' && node.index < password.index && node.inputType !== 'password',
  );
  const buttons = things.filter(
    ({ node }) => node.index > password.index && isOneOf(node, ['button', 'link', 'clickable']),
  );
  const [button] = [
    (purposes: string[]) => purposes.includes('login'),
    (purposes: string[]) => purposes.some((one) => /^(?:submit|continue|main button)$/.test(one)),
  ].flatMap((test) =>
    buttons
      .filter((one) => test(purposesOf(one)))
      .sort(
        (a, b) =>
          Number(b.type === 'button') - Number(a.type === 'button') || gap(a.node, password) - gap(b.node, password),
      ),
  );
  return user && button && { user: user.node, button: button.node };
}
