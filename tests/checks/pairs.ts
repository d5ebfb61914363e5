// For each kind of check, a sentence that records it, and a page on which it holds unless that is broken. Where a lazy
// check could be fooled, the broken page has the expected words somewhere else.
import { crc32, deflateRawSync } from 'node:zlib';

const table = (headings, rows) =>
  `<table><thead><tr><th>${headings.join('<th>')}<tbody>${rows.map((row) => `<tr><td>${row.join('<td>')}`).join('')}</table>`;
const button = (name, script) => `<button onclick="${script}">${name}</button>`;
const toast = (text, look = '') =>
  `document.body.insertAdjacentHTML('beforeend', '<p class=&quot;toast ${look}&quot;>${text}</p>'); setTimeout(() => document.querySelector('.toast').remove(), 600)`;
const download = (name, bytes) =>
  `<a download="${name}" href="data:application/octet-stream;base64,${Buffer.from(bytes).toString('base64')}">Export</a>`;

/** The two parts of a workbook that hold its cells, zipped. */
function workbook(text) {
  const parts = {
    'xl/sharedStrings.xml': `<sst><si><t>Order</t></si><si><r><t>${text}</t></r></si></sst>`,
    'xl/worksheets/sheet1.xml':
      '<worksheet><row r="1"><c t="s"><v>0</v></c></row><row r="2"><c t="s"><v>1</v></c><c/><c><v>42.5</v></c></row></worksheet>',
  };
  const numbers = (...pairs) =>
    Buffer.concat(
      pairs.map(([size, value]) => Buffer.from(Array.from({ length: size }, (_, at) => (value >>> (8 * at)) & 255))),
    );
  const [files, index] = [[], []];
  for (const [name, xml] of Object.entries(parts)) {
    const packed = deflateRawSync(xml);
    const facts = numbers(
      [2, 20],
      [2, 0],
      [2, 8],
      [4, 0],
      [4, crc32(xml)],
      [4, packed.length],
      [4, Buffer.byteLength(xml)],
      [2, name.length],
      [2, 0],
    );
    const start = Buffer.concat(files).length;
    index.push(
      numbers([4, 0x02014b50], [2, 20]),
      facts,
      numbers([2, 0], [2, 0], [2, 0], [4, 0], [4, start]),
      Buffer.from(name),
    );
    files.push(numbers([4, 0x04034b50]), facts, Buffer.from(name), packed);
  }
  const [size, start] = [index, files].map((buffers) => Buffer.concat(buffers).length);
  return Buffer.concat([
    ...files,
    ...index,
    numbers([4, 0x06054b50], [4, 0], [2, 2], [2, 2], [4, size], [4, start], [2, 0]),
  ]);
}

export const PAIRS = [
  {
    is: 'visible',
    page: (broken) => `<button style="opacity: ${broken ? 0 : 1}">Pay now</button>`,
    say: ['the Pay now button should be visible'],
  },
  {
    is: 'checked',
    page: (broken) => `<label><input type="checkbox" ${broken ? '' : 'checked'}> Gift wrap</label>`,
    say: ['verify that Gift wrap is ticked'],
  },
  {
    is: 'enabled',
    page: (broken) => `<button ${broken ? 'disabled' : ''}>Refund</button>`,
    say: ['verify that Refund is enabled'],
  },
  {
    is: 'focused',
    page: (broken) =>
      `${button('Next parcel', `${broken ? 'shelf' : 'code'}.focus()`)}<label>Barcode <input id="code"></label><label>Shelf <input id="shelf"></label>`,
    say: ['click Next parcel', 'the Barcode field has focus'],
  },
  {
    is: 'expanded',
    page: (broken) => `<button aria-expanded="false" onclick="this.ariaExpanded = ${!broken}">Actions</button>`,
    say: ['click Actions', 'the Actions menu expands'],
  },
  {
    is: 'shown',
    page: (broken) =>
      `<p>Last opened: SO-77</p>${table(
        ['Order', 'Status'],
        [
          [broken ? 'SO-1' : 'SO-77', 'Open'],
          ['SO-2', 'Paid'],
        ],
      )}`,
    say: ['check that "SO-77" is in the table'],
  },
  {
    is: 'shown',
    name: 'absence',
    page: (broken) =>
      `<ul><li>Alice Moor</li><li id="bob">Bob Stone</li></ul>${button('Dismiss', broken ? '' : 'bob.remove()')}`,
    say: ['click Dismiss', 'Bob Stone is no longer listed'],
  },
  {
    is: 'announced',
    page: (broken) => button('Send', toast(broken ? 'Queued' : 'Letter posted')),
    say: ['click Send', 'I should see "Letter posted"'],
  },
  {
    is: 'notice',
    page: (broken) => `<nav><a href="#">Archived</a></nav>${button('Put away', broken ? '' : toast('Archived'))}`,
    say: ['click Put away', 'the message "Archived" should appear'],
  },
  {
    is: 'text',
    page: (broken) =>
      `<table><tr><th>Order<th>Status<tr><td>SO-1<td>${broken ? 'Not paid' : 'Paid'}<tr><td>SO-2<td>Paid</table>`,
    say: ['the status of SO-1 should be Paid'],
  },
  {
    is: 'shown',
    name: 'in one item',
    page: (broken) =>
      `<ul>${[
        ['Watch', broken ? 259 : 249],
        ['Lamp', broken ? 249 : 30],
      ]
        .map(([name, price]) => `<li><h3>${name}</h3><p>$${price}.00</p></li>`)
        .join('')}</ul>`,
    say: ['check that the price of the Watch is $249.00'],
  },
  {
    is: 'value',
    page: (broken) => `<label>City <input value="${broken ? 'Romeo' : 'Rome'}"></label>`,
    say: ['City should be Rome'],
  },
  {
    is: 'url',
    page: (broken) => `<a href="#${broken ? 'home' : 'help-centre'}">Support</a>`,
    say: ['click Support', 'the URL should contain help-centre'],
  },
  {
    is: 'title',
    page: (broken) =>
      `<title>${broken ? 'Home' : 'Sign in'} · Shop</title><h1>Welcome back</h1><a href="#">Sign in</a>`,
    say: ['check I am still on the login page'],
  },
  {
    is: 'heading',
    page: (broken) =>
      `<nav><a href="#checkout">Checkout</a></nav><h1>${broken ? 'Your cart' : 'Checkout'}</h1><ul><li><h2>Checkout</h2></li></ul>`,
    say: ['I should be on the checkout page'],
  },
  {
    is: 'download',
    name: 'name',
    page: (broken) => download(broken ? 'error.txt' : 'orders.csv', 'Order'),
    say: ['click Export', 'the downloaded file should be named orders.csv'],
  },
  {
    is: 'download',
    name: 'CSV',
    page: (broken) => download('orders.csv', `订单,金额\n${broken ? '' : '7,25\n'}`),
    say: ['click Export', '下载的文件应该包含 25'],
  },
  {
    is: 'download',
    name: 'xlsx',
    page: (broken) => download('orders.xlsx', workbook(broken ? 'Tom' : 'Tom &amp; Ann')),
    say: ['click Export', 'the downloaded file should contain "Tom & Ann"'],
  },
  {
    is: 'errors',
    name: 'an alert in any words',
    page: (broken) =>
      `<a href="#">Report an error</a>${broken ? '<p role="alert">The mail pigeon is asleep</p>' : '<p role="alert" class="success">Done</p>'}`,
    say: ['check that there are no errors'],
  },
  {
    is: 'errors',
    name: 'a toast that is gone',
    page: (broken) => button('保存', broken ? toast('鸽子睡着了', 'error') : toast('保存成功')),
    say: ['点击保存', '等待 1 秒', '没有报错'],
  },
  {
    is: 'fieldError',
    page: (broken) =>
      ['Email', 'Phone']
        .map(
          (name, at) =>
            `<div><label>${name} <input></label>${Boolean(at) === broken ? '<span class="error">Fill this in</span>' : ''}</div>`,
        )
        .join(''),
    say: ['Email should show an error'],
  },
  {
    is: 'dialog',
    name: 'opens',
    page: (broken) =>
      `${button('Add user', 'box.showModal()')}<dialog id="box"><h2>${broken ? 'Not allowed' : 'Add user'}</h2><button>OK</button></dialog>`,
    say: ['click Add user', 'the Add user dialog opens'],
  },
  {
    is: 'dialog',
    name: 'closes',
    page: (broken) =>
      `<div id="box" style="position: fixed; inset: 0; background: rgba(0, 0, 0, 0.4)"><h3>编辑</h3><p>改名</p>${button('取消', broken ? '' : 'box.remove()')}</div><p>列表</p>`,
    say: ['点击取消', '弹窗关闭'],
  },
  {
    is: 'count',
    page: (broken) =>
      `<h1>Products</h1><ul>${broken ? '<li>No products found</li>' : '<li>Lamp</li><li>Shade</li>'}</ul>`,
    say: ['the products are displayed'],
  },
  {
    is: 'sorted',
    name: 'numbers',
    page: (broken) =>
      table(
        ['Item', 'Price'],
        (broken ? ['$1,120.00', '$24.50', '$9.00'] : ['$9.00', '$24.50', '$1,120.00']).map((price, at) => [
          `Lamp ${at}`,
          price,
        ]),
      ),
    say: ['the table should be sorted by price, lowest first'],
  },
  {
    is: 'sorted',
    name: 'dates',
    page: (broken) =>
      table(
        ['标题', '日期'],
        (broken ? ['2026年9月1日', '2026年10月2日'] : ['2026年10月2日', '2026年9月1日']).map((day) => ['通知', day]),
      ),
    say: ['按日期倒序'],
  },
  {
    is: 'eachText',
    name: 'one differs',
    page: (broken) =>
      table(
        ['Order', 'Status'],
        [
          ['A1', 'Paid'],
          ['A2', broken ? 'Unpaid' : 'Paid'],
        ],
      ),
    say: ['every row has the status Paid'],
  },
  {
    is: 'eachText',
    name: 'no rows',
    page: (broken) => table(['Order', 'Status'], broken ? [] : [['A1', 'Paid']]),
    say: ['none of the rows should have the status "Refunded"'],
  },
  {
    is: 'eachAmount',
    page: (broken) =>
      table(
        ['Name', 'Score'],
        [
          ['Ann', 100],
          ['Bo', broken ? 9 : 60],
        ],
      ),
    say: ['every score should be at least 60'],
  },
  {
    is: 'row',
    page: (broken) =>
      `<label>Name <input id="who"></label>${button('Enrol', `document.querySelector('tbody').insertRow().innerHTML = '<td>' + who.value + '<td>${broken ? 'Waiting' : 'Enrolled'}'`)}${table(['Name', 'Status'], [['Ann', 'Enrolled']])}`,
    say: [
      'type Bo Lind into Name',
      'click Enrol',
      'Check that the table has a row with Name “Bo Lind”, Status “Enrolled”',
    ],
  },
  {
    is: 'compare',
    name: 'a limit',
    page: (broken) => `<p>Total: <b>${broken ? '$249.00' : '$49.00'}</b></p>`,
    say: ['the total should not be more than 100'],
  },
  {
    is: 'compare',
    name: 'a range in German',
    page: (broken) => `<html lang="de"><p>Summe: <b>${broken ? '1,234 €' : '1.234 €'}</b></p>`,
    say: ['Summe should be between 1000 and 2000'],
  },
  {
    is: 'compare',
    name: 'a sum',
    page: (broken) =>
      table(
        ['Item', 'Price'],
        [
          ['Lamp', '$0.10'],
          ['Shade', '$1,000.20'],
          ['Total', broken ? '$1,000.31' : '$1,000.30'],
        ],
      ),
    say: ['Total should equal the sum of the Price column'],
  },
  {
    is: 'compare',
    name: 'less than before',
    page: (broken) =>
      `<p>In stock: <b id="left"></b></p>${button('Buy', broken ? '' : 'left.textContent--')}<script>left.textContent = 10 + Math.floor(Math.random() * 900)</script>`,
    say: ['click Buy', 'the stock should be 1 less than before'],
  },
  {
    is: 'compare',
    name: 'one more row',
    page: (broken) =>
      button('添加', broken ? '' : "document.querySelector('tbody').insertRow().innerHTML = '<td>乙<td>2'") +
      table(['名称', '人数'], [['甲', 1]]),
    say: ['点击添加', '列表新增一条'],
  },
  {
    is: 'compare',
    name: 'a date',
    page: (broken) =>
      `<p>Due: <b id="due"></b></p><script>due.textContent = new Date(Date.now() + ${broken ? -3 : 3} * 864e5).toLocaleDateString('en', { dateStyle: 'medium' })</script>`,
    say: ['the due date should be after today'],
  },
];
