import { PATHS } from './paths';

/** The same seed gives the same details, so that a miss can be repeated. */
function seeded(seed) {
  let state = seed >>> 0;
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  const between = (low, high) => low + Math.floor(next() * (high - low + 1));
  const pick = (...choices) => choices[between(0, choices.length - 1)];
  return { between, pick, hash: () => `x${between(36 ** 4, 36 ** 5 - 1).toString(36)}` };
}

// An edit is a file, a text that it holds once, and what takes that text's place.
const editOf = (file) => (search, replacement) => [file, search, replacement];
const catalog = editOf('catalog.js');
const css = editOf('shop.css');
const index = editOf('index.html');
const pages = editOf('pages.js');
const shop = editOf('shop.js');
const store = editOf('store.js');
const before = (edit, search, addition) => edit(search, addition + search);
const after = (edit, search, addition) => edit(search, search + addition);
const style = (rules) => before(css, '.toast:not(:empty) {', `${rules}\n`);

// Places in the shop that several changes edit.
const SIGNED_IN = "update({ user: email });\n    go('/products');";
const SEARCH = 'go(`/products?${new URLSearchParams({ q })}`)';
const MATCH = 'name.toLowerCase().includes(term.trim().toLowerCase())';
const ADD = 'update({ cart: { ...state.cart, [id]: (state.cart[id] ?? 0) + 1 } });';
const REMOVE = 'update({ cart: { ...state.cart, [id]: 0 } });';
const CANCEL = "(order.number === number ? { ...order, status: 'cancelled' } : order)";
const SAVE_ORDER = 'update({ orders: [order, ...state.orders], cart: {} });';
const ORDER_NUMBER = '`A${200_000 + Math.floor(Math.random() * 800_000)}`';
const CART_TOTAL = '<div class="summary">\n      ${fact(t.total, t.money(totalOf(state.cart)))}';
const CHECKOUT_TOTAL = '${t.giftWrap}</label>\n    ${fact(t.total, t.money(totalOf(state.cart)))}';
const CART_ROW = 'name,\n    t.money(price),\n    quantity,';
const BADGE_COUNT = 'Object.values(state.cart).reduce((sum, quantity) => sum + quantity, 0)';
const DRAW_MAIN = "document.querySelector('main').innerHTML = pages[path].content(new URLSearchParams(query)).source;";
const HEADER = '<header></header>';
const MAIN = '<main></main>';

function breakagesFrom({ between, pick }) {
  const amount = () => between(3, 40);
  const otherProduct = () => pick('phone', 'laptop', 'earbuds', 'camera');
  const fault = () => pick('Something went wrong.', 'Internal server error', 'Request failed. Please try again.');
  const alert = () =>
    `document.querySelector('main').insertAdjacentHTML('afterbegin', '<p class="error" role="alert">${fault()}</p>');`;
  const crash = "throw new TypeError('Cannot read properties of undefined');";
  const offBy = (total) => pages(total, total.replace('totalOf(state.cart)', `totalOf(state.cart) + ${amount()}`));

  const byPath = {
    account: {
      'any password signs in': [shop(' || password !== account.password', '')],
      'a refused sign-in says nothing': [shop('return showError(t.wrongCredentials)', 'return')],
      'a refused sign-in gives the wrong reason': [shop('(t.wrongCredentials)', `('${fault()}')`)],
      'the sign-in error is never visible': [style('.error { display: none; }')],
      'the right password is refused': [shop('password !== account.password', 'password !== account.email')],
      'signing in leads to the wrong page': [shop(SIGNED_IN, SIGNED_IN.replace('/products', pick('/cart', '/orders')))],
      'the header names another user': [shop('user: email', `user: '${pick('admin', 'guest', 'ben')}@example.com'`)],
      'signing in shows an error': [after(shop, SIGNED_IN, alert())],
      'the Orders link leads to the cart': [pages("link('/orders'", "link('/cart'")],
      'a past order is missing': [store('orders: pastOrders', `orders: pastOrders.toSpliced(${between(1, 2)}, 1)`)],
      'Cancel does nothing': [after(shop, 'cancelOrder(number) {', 'return;')],
      'a cancellation is confirmed but not made': [shop(CANCEL, 'order')],
      'Cancel hits the wrong order': [shop('order.number === number', "order.number === 'A100227'")],
      'Cancel hits every order': [shop('order.number === number', 'true')],
      'a cancelled order gets the wrong status': [shop("'cancelled'", `'${pick('shipped', 'delivered')}'`)],
      'a cancelled order vanishes': [shop(`map((order) => ${CANCEL})`, 'filter((order) => order.number !== number)')],
      'a cancellation is not confirmed': [shop('toast(t.orderCancelled);', '')],
      'Sign out does nothing': [after(shop, 'signOut() {', 'return;')],
      'Sign out keeps the user signed in': [shop('user: null, cart: {}', 'cart: {}')],
      'Sign out leaves a blank page': [
        after(shop, "go('/sign-in');", "document.querySelector('main').innerHTML = '';"),
      ],
    },
    search: {
      'Search does nothing': [shop(SEARCH, 'undefined')],
      'search ignores its term': [pages(MATCH, 'true')],
      'search finds nothing': [pages(MATCH, "term === ''")],
      'search is case-sensitive': [pages(MATCH, 'name.includes(term.trim())')],
      'search gives what does not match': [pages(MATCH, `term === '' || !${MATCH}`)],
      'search finds the wrong product': [
        pages(
          '${found.map(productCard)}',
          `\${(found.length === 1 ? [products[${between(0, 6)}]] : found).map(productCard)}`,
        ),
      ],
      'search adds a product that does not match': [
        pages(MATCH, `${MATCH} || (term === 'Lamp' && name === t.productNames.${otherProduct()})`),
      ],
      'the number of results is wrong': [
        pages('t.results(found.length)', `t.results(found.length + ${between(1, 3)})`),
      ],
      'results are counted but not listed': [pages('found.map(productCard)', "term ? '' : found.map(productCard)")],
      'an empty result says nothing': [pages('t.noResults', "''")],
      'an empty result lists every product': [
        pages('found.map(productCard)', '(found.length > 0 ? found : products).map(productCard)'),
      ],
      'a second search keeps the first results': [shop(SEARCH, `location.hash.includes('q=') || ${SEARCH}`)],
      'an empty result crashes the page': [
        before(pages, 'return html`<div class="title">', `if (found.length === 0) ${crash}`),
      ],
      'searching shows an error': [shop(SEARCH, `{ ${SEARCH}; ${alert()} }`)],
      'products have no price': [pages('<p>${t.money(price)}</p>', `<p>${pick('$NaN', '$0.00', 'undefined')}</p>`)],
    },
    cart: {
      'Add to cart crashes': [before(shop, ADD, crash)],
      'Add to cart adds the wrong product': [before(shop, ADD, `if (id === 'watch') id = '${otherProduct()}';`)],
      'Add to cart adds several': [shop('?? 0) + 1', `?? 0) + ${between(2, 3)}`)],
      'a second product replaces the first': [shop(ADD, 'update({ cart: { [id]: 1 } });')],
      'adding is not confirmed': [shop('toast(t.added);', '')],
      'adding reports an error': [shop('toast(t.added);', `toast('${fault()}');`)],
      'the badge is stale after adding': [
        shop("document.querySelector('header').innerHTML = header('/products').source;", ''),
      ],
      'the badge stops at one': [pages(BADGE_COUNT, `Math.min(1, ${BADGE_COUNT})`)],
      'the badge is stale after removing': [pages(BADGE_COUNT, 'Object.keys(state.cart).length')],
      'the cart holds a product that was not added': [shop(ADD, `${ADD} state.cart.${otherProduct()} = 1;`)],
      'the cart shows the wrong price': [pages(CART_ROW, CART_ROW.replace('(price)', `(price + ${amount()})`))],
      'the cart shows the wrong quantity': [pages(CART_ROW, CART_ROW.replace('quantity', String(pick(0, 2, 11))))],
      'the total of the cart is wrong': [offBy(CART_TOTAL)],
      'the total counts only the last product': [catalog('sum + price * quantity', 'price * quantity')],
      'the total is stale after removing': [
        shop(REMOVE, `state.removed = { ...state.removed, [id]: 1 }; ${REMOVE}`),
        pages(CART_TOTAL, CART_TOTAL.replace('state.cart', '{ ...state.cart, ...state.removed }')),
      ],
      'Remove does nothing': [shop(REMOVE, '')],
      'Remove empties the cart': [shop(REMOVE, 'update({ cart: {} });')],
      'the last product cannot be removed': [
        before(shop, REMOVE, 'if (Object.values(state.cart).filter(Boolean).length === 1) return;'),
      ],
      'an empty cart says nothing': [pages('html`<p class="card count">${t.emptyCart}</p>`', "''")],
    },
    checkout: {
      'a product is charged at another price than listed': [
        catalog('({ ...product, quantity', `({ ...product, price: product.price + ${amount()}, quantity`),
      ],
      'Checkout leads to the wrong page': [shop("go('/checkout')", `go('${pick('/products', '/orders')}')`)],
      'the total at checkout is wrong': [offBy(CHECKOUT_TOTAL)],
      'an order needs no recipient': [shop('if (!recipient.trim()) return showError(t.recipientMissing);', '')],
      'a refused order says nothing': [shop('return showError(t.recipientMissing)', 'return')],
      'a refused order gives the wrong reason': [shop('t.recipientMissing', 't.wrongCredentials')],
      'a good order is refused': [shop('!recipient.trim()', '!/^\\w+$/.test(recipient)')],
      'placing an order crashes': [before(shop, SAVE_ORDER, crash)],
      'placing an order shows an error': [shop("go('/confirmation');", `showError('${fault()}');`)],
      'an order is not confirmed': [shop("go('/confirmation')", `go('${pick('/products', '/cart')}')`)],
      'the confirmation is of another order': [
        pages('[order] = state.orders', `order = state.orders[${between(1, 3)}]`),
      ],
      'the confirmation has the wrong total': [pages('totalOf(order.basket)', 'totalOf(state.cart)')],
      'an order has no number': [shop(ORDER_NUMBER, pick('undefined', "''"))],
      'the recipient is lost': [shop('      recipient,\n', `recipient: ${pick('undefined', "''", 't.customers[1]')},`)],
      'the cart stays full after an order': [shop(SAVE_ORDER, 'update({ orders: [order, ...state.orders] });')],
      'a new order is not listed': [after(shop, "go('/confirmation');", 'state.orders.shift();')],
      'an order is placed twice': [shop('[order, ...state.orders]', '[order, order, ...state.orders]')],
      'a new order has the wrong status': [shop("status: 'processing'", `status: '${pick('cancelled', 'delivered')}'`)],
      'the orders page has wrong totals': [pages('totalOf(basket)', `totalOf(basket) + ${amount()}`)],
    },
  };
  return Object.entries(byPath).flatMap(([path, changes]) =>
    Object.entries(changes).map(([name, edits]) => ({ name, edits, paths: [path] })),
  );
}

function harmlessFrom({ between, pick, hash }) {
  const change = (name, paths, ...edits) => ({ name, paths, edits });
  const everywhere = Object.keys(PATHS);
  const inCart = ['cart', 'checkout'];
  const inOrders = ['account', 'checkout'];
  const renamed = (from, ...edits) => {
    const to = hash();
    return edits.map(([edit, search]) => edit(search, search.replace(new RegExp(`\\b${from}\\b`), to)));
  };
  const day = () => `2026-0${between(4, 9)}-${between(10, 28)}`;
  const prefix = hash();

  return [
    change(
      'other colours and type',
      everywhere,
      css('--brand: #0b6e58', `--brand: hsl(${between(0, 359)} 60% 30%)`),
      css('18px/1.5 Inter', `${between(15, 20)}px/1.4 Georgia`),
    ),
    change('headings and buttons in capitals', everywhere, style('h1, th, button { text-transform: uppercase; }')),
    change('products in one column', ['search', 'cart'], style('.products { grid-template-columns: 1fr; }')),
    change('the toast at the bottom', ['account', ...inCart], css('top: 14px', `bottom: ${between(10, 60)}px`)),
    change('another class on the badge', inCart, ...renamed('badge', [pages, 'class="badge"'], [css, '.badge {'])),
    change('another class on the user', everywhere, ...renamed('user', [pages, 'class="user"'], [css, '.user,'])),
    change(
      'other classes on facts and statuses',
      ['account', ...inCart],
      ...renamed('fact', [pages, 'class="fact"'], [css, '> .fact']),
      ...renamed('status', [pages, 'class="status '], [css, '.status {']),
    ),
    change(
      'other classes on the count and the toast',
      everywhere,
      ...renamed('count', [pages, 'class="count"'], [pages, 'card count'], [css, '.count {']),
      ...renamed('toast', [index, 'class="toast"'], [shop, "'.toast'"], [css, '.toast:not']),
    ),
    change(
      'other ids on the fields',
      everywhere,
      pages(
        'for="${name}">${label}</label><input id="${name}"',
        `for="${prefix}\${name}">\${label}</label><input id="${prefix}\${name}"`,
      ),
      pages('for="q"', `for="${prefix}"`),
      pages('id="q"', `id="${prefix}"`),
    ),
    change(
      'test ids on cards and cells',
      everywhere,
      after(pages, '<li class="card product"', ` data-testid="${hash()}-\${id}"`),
      pages('<td>', `<td data-testid="${hash()}">`),
    ),
    change(
      'wrappers around the page',
      everywhere,
      index(MAIN, `<div class="${hash()}"><div>${MAIN}</div></div>`),
      pages('<h2>${name}</h2>', '<div><h2>${name}</h2></div>'),
    ),
    change('wrappers in the cells', ['account', ...inCart], pages('${cell}', '<div><span>${cell}</span></div>')),
    change('another tag around values', inCart, pages('<strong>${value}</strong>', '<b>${value}</b>')),
    change(
      'products in another order',
      ['search', ...inCart],
      after(catalog, 'Object.entries(goods)', pick('.reverse()', '.sort(([a], [b]) => a.localeCompare(b))')),
    ),
    change('orders listed oldest first', inOrders, pages('state.orders.map(', 'state.orders.toReversed().map(')),
    change(
      'links in another order',
      ['account', ...inCart],
      pages(" ${link('/orders', t.orders)}", ''),
      before(pages, "${link('/products', t.products)}", "${link('/orders', t.orders)} "),
    ),
    change(
      'columns of the cart in another order',
      inCart,
      pages(CART_ROW, 'name, quantity, t.money(price),'),
      pages('t.price, t.quantity', 't.quantity, t.price'),
    ),
    change(
      'facts of the confirmation in another order',
      ['checkout'],
      pages('${fact(t.orderNumber, order.number)} ', ''),
      after(pages, '${fact(t.total, t.money(totalOf(order.basket)))}', ' ${fact(t.orderNumber, order.number)}'),
    ),
    change(
      'a banner',
      everywhere,
      before(
        index,
        HEADER,
        `<aside>${pick('Free delivery over', 'A gift with orders over', 'New in: gadgets from')} $${between(20, 80)}.00</aside>`,
      ),
    ),
    change(
      'a footer with a link about errors',
      everywhere,
      after(
        index,
        MAIN,
        `<footer>© 2026 Demo Shop <a href="#help">${pick('Report an error', 'Found an error? Tell us', 'Help with error messages')}</a></footer>`,
      ),
    ),
    change(
      'a hint under the sign-in form',
      ['account'],
      after(pages, '${t.signIn}</button>', `<a href="#help">${pick('Getting an error?', 'Error help')}</a>`),
    ),
    change(
      'an extra product',
      everywhere,
      after(catalog, 'const goods = {', `extra: { price: ${between(300, 400)}, picture: 'M9 9h30v30H9Z' },`),
      catalog('t.productNames[id]', `t.productNames[id] ?? '${pick('Tablet', 'Monitor', 'Printer')}'`),
    ),
    change(
      'an extra past order',
      inOrders,
      after(
        store,
        'const pastOrders = [',
        `{ number: 'A100${between(400, 999)}', date: '${day()}', recipient: '${pick('Eli Novak', 'Farah Aziz')}', basket: { phone: 1 }, status: '${pick('shipped', 'delivered')}' },`,
      ),
    ),
    change(
      'an extra column of orders',
      inOrders,
      pages('    date,\n', `date, '${pick('Web', 'Online')}',`),
      after(pages, 't.date,', " 'Channel',"),
    ),
    change(
      'an extra column in the cart',
      inCart,
      pages(CART_ROW, CART_ROW.replace('name,', `name, '${pick('In stock', 'Ready to ship')}',`)),
      after(pages, '[t.product,', " 'Availability',"),
    ),
    change(
      'a rating on each product',
      ['search', 'cart'],
      after(pages, '<p>${t.money(price)}</p>', `<small>Rated 4.${between(1, 9)} by ${between(12, 80)} buyers</small>`),
    ),
    change(
      'an optional field at checkout',
      ['checkout'],
      after(pages, "${field('address', t.address)}", `\${field('extra', '${pick('Postcode', 'Company')}')}`),
    ),
    change(
      'slower pages',
      everywhere,
      // The old page goes at once: with no settling, a step would otherwise act on it.
      shop(
        DRAW_MAIN,
        `document.querySelector('main').textContent = 'Loading…';
        clearTimeout(render.timer);
        render.timer = setTimeout(() => { ${DRAW_MAIN} }, ${between(200, 400)});`,
      ),
    ),
    change(
      'slower error messages',
      inOrders,
      shop(
        "document.querySelector('.error').textContent = text;",
        `const place = document.querySelector('.error'); setTimeout(() => (place.textContent = text), ${between(200, 500)});`,
      ),
    ),
    change('a longer toast', ['account', ...inCart], shop('toastMs = 2500', `toastMs = ${between(6000, 9000)}`)),
    change('a shorter toast', ['account', ...inCart], shop('toastMs = 2500', `toastMs = ${between(700, 1200)}`)),
    change(
      'another format for new order numbers',
      ['checkout'],
      shop(ORDER_NUMBER, ORDER_NUMBER.replace('`A', `\`${pick('ORD-', '2026-', 'DS/')}`)),
    ),
    change(
      'other numbers on past orders',
      inOrders,
      ...['A100318', 'A100227', 'A100109'].map((number, at) => store(number, `A1${between(100, 999)}0${at}`)),
    ),
    change(
      'other dates',
      inOrders,
      shop('new Date()', `new Date(Date.now() + ${between(2, 400)} * 86_400_000)`),
      ...['2026-03-18', '2026-02-27', '2026-01-09'].map((date) => store(date, day())),
    ),
    change(
      'a tracking parameter in the address',
      everywhere,
      shop('`#${path}`', `\`#\${path}\${path.includes('?') ? '&' : '?'}ref=${hash()}\``),
    ),
  ];
}

/** Each change has a name, its edits, and the paths on which it shows. */
export function changesFor(seed) {
  const random = seeded(seed);
  return { breakages: breakagesFrom(random), harmless: harmlessFrom(random) };
}
