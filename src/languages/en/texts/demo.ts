/** A first test on the demo shop. Every sentence but the last records exactly one step. */
export const demo = [
  'Type demo@example.com into Email',
  'Type demo123 into Password',
  'Click Sign in',
  'The search term is a variable called searchKeyword, for now use Phone',
  'Press Enter',
  'Click Add to cart',
  'Click the Cart link',
  'Click Checkout',
  'Type Alex Chen into Recipient name',
  'Click Place order',
  'Make sure the page shows Order placed',
  'Return the order number as orderNumber',
  'Finish',
];
