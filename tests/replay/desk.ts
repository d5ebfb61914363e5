import { serveSite } from '../support/site';

const page = (title, body) => `<title>${title} - Desk</title><style>body{font:16px sans-serif}</style>
  <nav><a href="/home">Home</a> <a href="/search">Search</a> <a href="/settings">Settings</a> <a href="/team">Team</a></nav>
  <main>${body}</main><footer></footer>
  <script>
    const say = (text, role = 'status') => document.body.insertAdjacentHTML('beforeend', '<p role="' + role + '">' + text + '</p>');
    const $ = (selector) => document.querySelector(selector);
  </script>`;

const PAGES = {
  '/login': page(
    'Sign in',
    `<h1>Sign in</h1>
    <form onsubmit="event.preventDefault(); location = '/home?sid=41'">
      <label>Email <input name="email" id="email"></label>
      <button type="submit" id="enter">Sign in</button>
    </form>`,
  ),
  '/home': page(
    'Dashboard',
    '<h1>Dashboard</h1><h2>Good morning, it is 09:14</h2><aside><h3>Try our shoes</h3></aside>',
  ),
  '/other': page('Billing', '<h1>Billing</h1>'),
  '/search': page(
    'Search',
    `<h1>Catalogue</h1>
    <input aria-label="Keyword" name="q"> <button onclick="find()">Find</button>
    <table aria-label="Results"><thead><tr><th>Item<th>Price</thead><tbody></tbody></table>
    <script>
      const rows = [['Lamp', '$20'], ['Lamp shade', '$8']];
      const find = () => ($('tbody').innerHTML = rows.map((row) => '<tr><td>' + row.join('<td>')).join(''));
    </script>`,
  ),
  '/settings': page(
    'Settings',
    `<h1>Preferences</h1>
    <label>Plan <select name="plan"><option>Free<option>Pro</select></label>
    <label><input type="checkbox" name="news"> Newsletter</label>
    <button class="btn" name="store" onclick="say('Settings saved at 09:14')">Save</button>
    <p>Seats: <b id="seats">12</b></p>`,
  ),
  '/team': page(
    'Team',
    `<h1>Members</h1>
    <table aria-label="Members"><thead><tr><th>Name<th>Actions</thead><tbody>
      <tr id="alice"><td>Alice<td><button onclick="$('dialog').showModal()">Remove</button></tr>
      <tr><td>Bob<td><button>Remove</button></tr>
    </tbody></table>
    <dialog><h2>Remove this member?</h2><button onclick="$('dialog').close(); $('#alice').remove()">Confirm</button></dialog>`,
  ),
  '/checkout': page(
    'Checkout',
    `<h1>Checkout</h1><button onclick="order()">Place order</button>
    <script>
      const order = () => ($('main').innerHTML = '<h1>Order A1001 placed</h1><p>Order number: <b>A1001</b></p><a href="/receipt" download="receipt-1001.txt">Receipt</a>');
    </script>`,
  ),
  '/basket': page(
    'Basket',
    `<h1>Lamps</h1><p id="clock">09:14:07</p>
    <button onclick="$('#count').textContent = 1">Add to basket</button><p>Basket (<span id="count">0</span>)</p>
    <button onclick="$('#shops').innerHTML = '<div>Oslo, 2 km</div><div>Bergen, 9 km</div>'">Show shops</button><div id="shops"></div>`,
  ),
  '/receipt': 'Paid',
};

/** What a tester says to record each flow, after opening its page. */
export const FLOWS = {
  login: ['type ann@example.com in Email', 'click the Sign in button'],
  search: ['type lamp in Keyword', 'click Find', 'return the table as items'],
  settings: ['select Pro in Plan', 'check Newsletter', 'click Save', 'make sure the page shows "Seats: 12"'],
  team: ['click Remove in the Alice row', 'click Confirm'],
  basket: ['click Add to basket', 'click Show shops'],
  checkout: ['click Place order', 'return the order number as orderId', 'click Receipt'],
};

/** The pages of a small office site after `edits`, each a text and its replacement. */
export function deskPages(edits = []) {
  const unused = edits.find(([from]) => !Object.values(PAGES).some((html) => html.includes(from)));
  if (unused) throw new Error(`No page has ${unused[0]}`);
  const edited = (html) => edits.reduce((result, [from, to]) => result.replaceAll(from, () => to), html);
  const pages = Object.fromEntries(Object.entries(PAGES).map(([path, html]) => [path, edited(html)]));
  return { ...pages, '/start': pages['/home'] };
}

export const serveDesk = (edits) => serveSite(deskPages(edits));
