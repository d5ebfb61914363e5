import fs from 'node:fs';
import path from 'node:path';

export const PASSWORD = 'tr0ub&4dor "x';
const page = (body) => `<title>Office</title><style>body { font: 16px sans-serif; margin: 32px }</style>${body}`;

const PAGES = {
  '/expense': page(`<h1>Expenses</h1><label>Amount <input></label>
    <button id="add" onclick="out.textContent = 'Added ' + document.querySelector('input').value">Add expense</button><p id="out"></p>`),
  '/login': page(`<h1>Welcome</h1><label>Password <input type="password"></label>
    <button onclick="location = '/home'">Sign in</button>`),
  '/home': page('<h1>Dashboard</h1>'),
  '/shop': page(
    `<h1>Shop</h1><p><button onclick="out.textContent = 'In the cart'">Add to cart</button></p><p id="out"></p>`,
  ),
  '/total': page('<h1>Bill</h1><p>Total: <b>42</b></p>'),
};

/** What the next release does to the site: a button is renamed, and a total is wrong because a request fails. */
export const RELEASE = [
  ['Add expense<', 'Save expense<'],
  [
    '<b>42</b>',
    `<b>41</b><script>fetch('/api/tax?token=abc123'); console.error('tax is \\x00 ]]> <b>undefined')</script>`,
  ],
];

/** The routes of a small site after `edits`, each a text and its replacement. */
export const officePages = (edits = []) =>
  Object.fromEntries(
    Object.entries(PAGES).map(([at, html]) => [
      at,
      edits.reduce((all, [from, to]) => all.replace(from, () => to), html),
    ]),
  );

/** What a tester sends to record each test. */
export const recordings = (origin) => ({
  expense: [
    `/aee ${origin}/expense record`,
    'the amount is a variable called amount, for now use 12',
    'click Add expense',
    'make sure the page shows "Added 12"',
  ],
  login: [
    `/aee ${origin}/login record`,
    'type opensesame in Password',
    'make it a secret',
    'click Sign in',
    `make sure the URL is ${origin}/home`,
  ],
  shop: [`/aee ${origin}/shop record`, 'click Add to cart', `go to ${origin}/home`, 'take a screenshot'],
  total: [`/aee ${origin}/total record`, 'make sure the total is 42'],
});

/** Every script and record of a workspace, to show that none has changed. */
export const savedFiles = (folder) =>
  Object.fromEntries(
    fs
      .readdirSync(folder, { recursive: true })
      .filter((file) => /^([^/\\]+\.mjs|records.+|history.+)$/.test(file))
      .map((file) => [file, fs.readFileSync(path.join(folder, file), 'utf8')]),
  );
