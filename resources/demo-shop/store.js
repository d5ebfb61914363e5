import { t } from './texts.js';

export const account = { email: 'demo@example.com', password: 'demo123' };

const pastOrders = [
  { number: 'A100318', date: '2026-03-18', recipient: t.customers[0], basket: { camera: 1 }, status: 'processing' },
  { number: 'A100227', date: '2026-02-27', recipient: t.customers[1], basket: { keyboard: 2 }, status: 'shipped' },
  { number: 'A100109', date: '2026-01-09', recipient: t.customers[2], basket: { lamp: 1 }, status: 'delivered' },
];

const key = 'demo-shop';

export const state = { user: null, cart: {}, orders: pastOrders, ...JSON.parse(localStorage.getItem(key)) };

export function update(changes) {
  localStorage.setItem(key, JSON.stringify(Object.assign(state, changes)));
}
