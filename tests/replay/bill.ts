export const BILL = `<title>Bill</title><h1>Bill</h1>
  <button onclick="sum.textContent = 42">Add up</button>
  <p><span>Subtotal:</span> <b>40</b></p><p><span>Total:</span> <b id="sum">0</b></p>
  <button onclick="this.after(' Paid')">Pay</button>`;
export const CHECK = 'make sure the total is 42';
