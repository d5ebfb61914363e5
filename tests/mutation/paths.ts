const SIGN_IN = ['Type demo@example.com into Email', 'Type demo123 into Password', 'Click Sign in'];

/** What a tester says on each walk through the shop. No sentence checks anything. */
export const PATHS = {
  account: [
    'Type demo@example.com into Email',
    'Type letmein9 into Password',
    'Click Sign in',
    'Type demo123 into Password',
    'Click Sign in',
    'Click Orders',
    'Click Cancel for Alice Morgan',
    'Click Sign out',
  ],
  search: [...SIGN_IN, 'Type Lamp into Search term', 'Click Search', 'Type tractor into Search term', 'Click Search'],
  cart: [
    ...SIGN_IN,
    'Click Add to cart for Watch',
    'Click Add to cart for Keyboard',
    'Click Cart',
    'Click Remove for Watch',
    'Click Remove for Keyboard',
  ],
  checkout: [
    ...SIGN_IN,
    'Click Add to cart for Speaker',
    'Click Cart',
    'Click Checkout',
    'Click Place order',
    'Type Dana Reyes into Recipient name',
    'Click Place order',
    'Click Orders',
  ],
};
