import { header, pages } from './pages.js';
import { account, state, update } from './store.js';
import { language, t } from './texts.js';

const toastMs = 2500;
let toastTimer;

function allowedPath(path) {
  if (!state.user) return '/sign-in';
  return Object.hasOwn(pages, path) && path !== '/sign-in' ? path : '/products';
}

function render() {
  const [wanted, query] = location.hash.slice(1).split('?');
  const path = allowedPath(wanted);
  document.title = `${pages[path].title} · ${t.shop}`;
  document.querySelector('header').innerHTML = header(path).source;
  document.querySelector('main').innerHTML = pages[path].content(new URLSearchParams(query)).source;
}

function go(path) {
  history.pushState(null, '', `#${path}`);
  render();
}

function toast(text) {
  const element = document.querySelector('.toast');
  element.textContent = text;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => element.replaceChildren(), toastMs);
}

function showError(text) {
  document.querySelector('.error').textContent = text;
}

const formActions = {
  signIn({ email, password }) {
    if (!/^[^@\s]+@example\.com$/i.test(email) || password !== account.password) return showError(t.wrongCredentials);
    update({ user: email });
    go('/products');
  },
  search: ({ q }) => go(`/products?${new URLSearchParams({ q })}`),
  placeOrder({ recipient }) {
    if (!recipient.trim()) return showError(t.recipientMissing);
    const order = {
      // Differs at every run, as a real shop's does.
      number: `A${200_000 + Math.floor(Math.random() * 800_000)}`,
      date: new Date().toISOString().slice(0, 10),
      recipient,
      basket: state.cart,
      status: 'processing',
    };
    update({ orders: [order, ...state.orders], cart: {} });
    go('/confirmation');
  },
};

const buttonActions = {
  signOut() {
    update({ user: null, cart: {} });
    go('/sign-in');
  },
  addToCart(id) {
    update({ cart: { ...state.cart, [id]: (state.cart[id] ?? 0) + 1 } });
    document.querySelector('header').innerHTML = header('/products').source;
    toast(t.added);
  },
  removeFromCart(id) {
    update({ cart: { ...state.cart, [id]: 0 } });
    render();
  },
  checkout: () => go('/checkout'),
  cancelOrder(number) {
    update({
      orders: state.orders.map((order) => (order.number === number ? { ...order, status: 'cancelled' } : order)),
    });
    render();
    toast(t.orderCancelled);
  },
};

document.addEventListener('submit', (event) => {
  event.preventDefault();
  formActions[event.target.dataset.action](Object.fromEntries(new FormData(event.target)));
});
document.addEventListener('click', (event) => {
  const button = event.target.closest('button[data-action]');
  if (button) buttonActions[button.dataset.action](button.value);
});
addEventListener('hashchange', render);

document.documentElement.lang = language;
render();
