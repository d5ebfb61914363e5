import { t } from './texts.js';

/** Each picture is one path on a 48 by 48 grid. */
const goods = {
  phone: {
    price: 599,
    picture: 'M18 5h12a4 4 0 0 1 4 4v30a4 4 0 0 1-4 4H18a4 4 0 0 1-4-4V9a4 4 0 0 1 4-4ZM22 9h4M21 38h6',
  },
  laptop: { price: 1199, picture: 'M9 32V14a3 3 0 0 1 3-3h24a3 3 0 0 1 3 3v18M4 32h40l-2 5H6Z' },
  earbuds: {
    price: 129,
    picture: 'M20 17a7 7 0 1 0-5 6.7V37a2.5 2.5 0 0 0 5 0ZM28 17a7 7 0 1 1 5 6.7V37a2.5 2.5 0 0 1-5 0Z',
  },
  camera: {
    price: 749,
    picture:
      'M9 15h6l3-5h12l3 5h6a3 3 0 0 1 3 3v17a3 3 0 0 1-3 3H9a3 3 0 0 1-3-3V18a3 3 0 0 1 3-3ZM17 26a7 7 0 1 0 14 0a7 7 0 1 0-14 0',
  },
  watch: {
    price: 249,
    picture: 'M13 24a11 11 0 1 0 22 0a11 11 0 1 0-22 0M18 14l1-9h10l1 9M18 34l1 9h10l1-9M24 19v5l4 2',
  },
  keyboard: {
    price: 89,
    picture:
      'M7 13h34a3 3 0 0 1 3 3v16a3 3 0 0 1-3 3H7a3 3 0 0 1-3-3V16a3 3 0 0 1 3-3ZM11 19h2M19 19h2M27 19h2M35 19h2M15 24h2M23 24h2M31 24h2M15 29h18',
  },
  speaker: {
    price: 159,
    picture:
      'M15 5h18a3 3 0 0 1 3 3v32a3 3 0 0 1-3 3H15a3 3 0 0 1-3-3V8a3 3 0 0 1 3-3ZM17 30a7 7 0 1 0 14 0a7 7 0 1 0-14 0M22 14a2 2 0 1 0 4 0a2 2 0 1 0-4 0',
  },
  lamp: { price: 45, picture: 'M17 6h14l6 18H11ZM24 24v18M15 42h18M31 24v6' },
};

export const products = Object.entries(goods).map(([id, good]) => ({ id, name: t.productNames[id], ...good }));

/** A basket is the quantity of each product, by id. */
export const linesOf = (basket) =>
  products.filter(({ id }) => basket[id]).map((product) => ({ ...product, quantity: basket[product.id] }));

export const totalOf = (basket) => linesOf(basket).reduce((sum, { price, quantity }) => sum + price * quantity, 0);
