import { linesOf, products, totalOf } from './catalog.js';
import { html } from './html.js';
import { account, state } from './store.js';
import { t } from './texts.js';

const field = (name, label, type = 'text') =>
  html`<label for="${name}">${label}</label><input id="${name}" name="${name}" type="${type}" autocomplete="off" />`;

const table = (headings, rows) =>
  html`<table>
    <thead>
      <tr>
        ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        (cells) =>
          html`<tr>
            ${cells.map((cell) => html`<td>${cell}</td>`)}
          </tr>`,
      )}
    </tbody>
  </table>`;

const fact = (label, value) => html`<p class="fact">${label}${t.colon} <strong>${value}</strong></p>`;

const signIn = () =>
  html`<form class="card narrow" data-action="signIn" novalidate>
    <h1>${t.welcome}</h1>
    <p class="note">${t.credentials(account.email, account.password)}</p>
    ${field('email', t.email, 'email')} ${field('password', t.password, 'password')}
    <p class="error" role="alert"></p>
    <button class="primary">${t.signIn}</button>
  </form>`;

const productCard = ({ id, name, price, picture }) =>
  html`<li class="card product">
    <svg class="${id}" viewBox="0 0 48 48" aria-hidden="true"><path d="${picture}" /></svg>
    <h2>${name}</h2>
    <p>${t.money(price)}</p>
    <button data-action="addToCart" value="${id}">${t.addToCart}</button>
  </li>`;

function catalog(query) {
  const term = query.get('q') ?? '';
  const found = products.filter(({ name }) => name.toLowerCase().includes(term.trim().toLowerCase()));
  return html`<div class="title">
      <h1>${t.products}</h1>
      <form role="search" data-action="search">
        <label for="q">${t.searchTerm}</label>
        <input id="q" name="q" type="search" value="${term}" placeholder="${t.searchHint}" autocomplete="off" />
        <button class="primary">${t.search}</button>
      </form>
    </div>
    <p class="count">${found.length > 0 ? t.results(found.length) : t.noResults}</p>
    <ul class="products" aria-label="${t.products}">
      ${found.map(productCard)}
    </ul>`;
}

function cart() {
  const rows = linesOf(state.cart).map(({ id, name, price, quantity }) => [
    name,
    t.money(price),
    quantity,
    html`<button data-action="removeFromCart" value="${id}">${t.remove}</button>`,
  ]);
  const content = html`${table([t.product, t.price, t.quantity, t.actions], rows)}
    <div class="summary">
      ${fact(t.total, t.money(totalOf(state.cart)))}
      <button class="primary" data-action="checkout">${t.checkout}</button>
    </div>`;
  return html`<h1>${t.yourCart}</h1>
    ${rows.length > 0 ? content : html`<p class="card count">${t.emptyCart}</p>`}`;
}

function checkout() {
  if (linesOf(state.cart).length === 0) return cart();
  return html`<form class="card narrow" data-action="placeOrder" novalidate>
    <h1>${t.shipping}</h1>
    ${field('recipient', t.recipient)} ${field('address', t.address)}
    <label for="delivery">${t.delivery}</label>
    <select id="delivery" name="delivery">
      ${t.deliveries.map((name) => html`<option>${name}</option>`)}
    </select>
    <label class="choice"><input type="checkbox" name="giftWrap" /> ${t.giftWrap}</label>
    ${fact(t.total, t.money(totalOf(state.cart)))}
    <p class="error" role="alert"></p>
    <button class="primary">${t.placeOrder}</button>
  </form>`;
}

function confirmation() {
  const [order] = state.orders;
  return html`<section class="card narrow">
    <h1>${t.orderPlaced}</h1>
    <p class="note">${t.thanks}</p>
    ${fact(t.orderNumber, order.number)} ${fact(t.recipient, order.recipient)}
    ${fact(t.total, t.money(totalOf(order.basket)))}
  </section>`;
}

function orders() {
  const rows = state.orders.map(({ number, date, recipient, basket, status }) => [
    number,
    date,
    recipient,
    linesOf(basket)
      .map(({ name, quantity }) => `${name} × ${quantity}`)
      .join(', '),
    t.money(totalOf(basket)),
    html`<span class="status ${status}">${t.statuses[status]}</span>`,
    ['processing', 'shipped'].includes(status)
      ? html`<button data-action="cancelOrder" value="${number}">${t.cancel}</button>`
      : '',
  ]);
  const headings = [t.orderNumber, t.date, t.recipient, t.items, t.total, t.status, t.actions];
  return html`<h1>${t.yourOrders}</h1>
    ${table(headings, rows)}`;
}

export function header(path) {
  const count = Object.values(state.cart).reduce((sum, quantity) => sum + quantity, 0);
  const link = (to, label) => html`<a href="#${to}" aria-current="${to === path ? 'page' : 'false'}">${label}</a>`;
  const navigation = html`<nav>
      ${link('/products', t.products)} ${link('/cart', t.cart)}
      ${count > 0 ? html`<span class="badge">${count}</span>` : ''} ${link('/orders', t.orders)}
    </nav>
    <span class="user">${state.user}</span>
    <button data-action="signOut">${t.signOut}</button>`;
  return html`<span class="brand">${t.shop}</span>${state.user ? navigation : ''}`;
}

export const pages = {
  '/sign-in': { title: t.signIn, content: signIn },
  '/products': { title: t.products, content: catalog },
  '/cart': { title: t.cart, content: cart },
  '/checkout': { title: t.shipping, content: checkout },
  '/confirmation': { title: t.orderPlaced, content: confirmation },
  '/orders': { title: t.orders, content: orders },
};
