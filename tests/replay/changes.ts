const GO_HOME = "location = '/home?sid=41'";
const SAVED = "say('Settings saved at 09:14')";
const ROWS = "[['Lamp', '$20'], ['Lamp shade', '$8']]";
const CONFIRMED = "$('dialog').close(); $('#alice').remove()";
const HOME = '<h1>Dashboard</h1><h2>Good morning, it is 09:14</h2>';
const COUNTED = "$('#count').textContent = 1";
const SHOPS = '<div>Oslo, 2 km</div><div>Bergen, 9 km</div>';

/** Changes that a tester would not call a fault: the flow, and the edits to the site. */
export const HARMLESS = {
  'nothing at all': ['checkout'],
  'another session id in the address': ['login', ['sid=41', 'sid=97f3&utm_source=mail']],
  'another time of day': ['login', ['Good morning, it is 09:14', 'Good evening, it is 21:02']],
  'another advert': ['login', ['Try our shoes', 'Visit Lisbon this spring']],
  'a reworded heading and title': ['login', ['Dashboard', 'Your workspace']],
  'the same page at a new address': ['login', ['/home?sid=41', '/start']],
  'a slow redirect': ['login', [GO_HOME, `setTimeout(() => (${GO_HOME}), 1500)`]],
  'a button renamed to a synonym': ['login', ['>Sign in</button>', '>Log in</button>']],
  'a relabelled field': ['login', ['<label>Email ', '<label>Work e-mail address ']],
  'a new optional field': ['login', ['<button type="submit"', '<label>Team code <input></label><button type="submit"']],
  'more results, with other prices': ['search', [ROWS, "[['Lamp', '$22'], ['Desk lamp', '$31'], ['Lamp oil', '$4']]"]],
  'fewer results': ['search', [ROWS, "[['Lamp', '$20']]"]],
  'results that come late': ['search', ['onclick="find()"', 'onclick="setTimeout(find, 1500)"']],
  'a new column': [
    'search',
    ['<th>Price', '<th>Price<th>Stock'],
    [ROWS, "[['Lamp', '$20', 3], ['Lamp shade', '$8', 1]]"],
  ],
  'a reworded confirmation': ['settings', ['Settings saved at 09:14', 'Your changes are in']],
  'other classes and wrappers': [
    'settings',
    ['<button class="btn"', '<div class="x9"><span></span></div><button class="css-1k2"'],
  ],
  'a box that is now ticked from the start': ['settings', ['name="news"', 'name="news" checked']],
  'a button that became a link': [
    'settings',
    ['<button class="btn"', '<a href="#" class="btn"'],
    ['>Save</button>', '>Save</a>'],
  ],
  'a cookie notice that covers nothing': [
    'settings',
    ['<footer>', '<footer><div role="dialog" aria-label="Cookies">We use cookies. <button>OK</button></div>'],
  ],
  'rows in another order, and more of them': [
    'team',
    ['<tr id="alice">', '<tr><td>Zoe<td><button>Remove</button></tr><tr id="alice">'],
  ],
  'a reworded dialog': ['team', ['Remove this member?', 'Are you sure?']],
  'a new confirmation message': ['team', [CONFIRMED, `${CONFIRMED}; say('Member removed')`]],
  'a new warning in a dialog': ['team', ['Remove this member?', 'This cannot be undone']],
  'a row that tells of a failure': ['search', ['Lamp shade', 'Failed lamp']],
  'another answer in plain text': ['basket', [SHOPS, '<p>Two shops have it: Lund and Malmö</p>']],
  'another order number and file name': ['checkout', ['A1001', 'Z77412'], ['receipt-1001', 'receipt-77412']],
  'a reworded success page': ['checkout', ['Order A1001 placed', 'Thank you for shopping with us']],
};

/** Real faults: the flow, the number of the step that must pause, what the pause must say, and the edits to the site. */
export const BREAKAGES = {
  'a login that silently stays on the form': ['login', 2, 'form is still there', [GO_HOME, '']],
  'a login that is refused': [
    'login',
    2,
    'Wrong email or password',
    [GO_HOME, "say('Wrong email or password', 'alert')"],
  ],
  'a redirect to the wrong page': ['login', 2, '/other', ['/home?sid=41', '/other']],
  'a page that is gone': ['login', 2, '/missing', ['/home?sid=41', '/missing']],
  'an error page at the right address': [
    'login',
    2,
    'Internal Server Error',
    ['Dashboard', '500 Internal Server Error'],
  ],
  'a blank page with the right address and title': ['login', 2, 'Dashboard', [HOME, '']],
  'another page at the right address': [
    'login',
    2,
    'Careers',
    [HOME, '<h1>Careers</h1><p>Come and work with us</p>'],
    ['Dashboard', 'Careers'],
  ],
  'a page that asks for a password': [
    'login',
    2,
    'asks for a password',
    [HOME, `${HOME}<input aria-label="Password">`],
  ],
  'a field that is gone': ['login', 1, 'Email', ['<label>Email <input name="email" id="email"></label>', '']],
  'a field that rejects its value': [
    'login',
    1,
    'invalid',
    ['id="email"', `id="email" oninput="say('This address is invalid', 'alert')"`],
  ],
  'a disabled button': ['login', 2, 'disabled', ['id="enter"', 'id="enter" disabled']],
  'an empty result': ['search', 2, 'no results', [ROWS, '[]']],
  'an error in the browser’s own alert': [
    'search',
    2,
    'Search failed',
    ['onclick="find()"', `onclick="alert('Search failed')"`],
  ],
  'a column that is gone': ['search', 3, 'another kind', ['<th>Price', ''], [ROWS, "[['Lamp'], ['Lamp shade']]"]],
  'an option that is gone': ['settings', 1, 'Pro', ['<option>Pro', '<option>Plus']],
  'a box that cannot be ticked': ['settings', 2, 'Newsletter', ['name="news"', 'name="news" onclick="return false"']],
  'a save that does nothing': ['settings', 3, 'Settings saved', [SAVED, '']],
  'a save that fails, in a message that looks like any other': [
    'settings',
    3,
    'could not be saved',
    ['Settings saved at 09:14', 'Settings could not be saved'],
  ],
  'a save that is turned down politely': [
    'settings',
    3,
    'Please choose',
    ['Settings saved at 09:14', 'Please choose a start date'],
  ],
  'Save turned into Delete': ['settings', 3, 'Save', ['>Save</button>', '>Delete</button>']],
  'a button under an overlay': [
    'settings',
    3,
    'cover',
    [
      'name="news"',
      `name="news" onchange="$('footer').innerHTML = '<div style=&quot;position:fixed;inset:0;background:white&quot;>Upgrade now</div>'"`,
    ],
  ],
  'a check on a value that has changed': ['settings', 4, 'Seats: 12', ['>12<', '>13<']],
  'a row that is gone while its twins stay': ['team', 1, 'Alice', ['<td>Alice', '<td>Carol']],
  'a dialog that does not open': ['team', 1, 'did not open', ["$('dialog').showModal()", '']],
  'a dialog for another action': ['team', 1, 'Approve', ['Remove this member?', 'Approve this request?']],
  'a dialog that does not close': ['team', 2, 'still open', [CONFIRMED, '']],
  'a removal that removes nothing': ['team', 2, 'still has 2 rows', ["; $('#alice').remove()", '']],
  'a wrong view at the same address': [
    'checkout',
    1,
    'Choose a delivery slot',
    ['Order A1001 placed', 'Choose a delivery slot'],
  ],
  'a counter that stays while a clock ticks': [
    'basket',
    1,
    'Basket (1)',
    [COUNTED, "$('#clock').textContent = '09:14:08'"],
  ],
  'a list that loads for ever': ['basket', 2, 'Oslo', [SHOPS, 'Loading…']],
  'an error in plain text': ['basket', 2, 'could not be loaded', [SHOPS, 'The shops could not be loaded']],
  'an empty result in plain text': ['basket', 2, 'no results', [SHOPS, 'No results near you']],
  'a declined payment': ['checkout', 1, 'Payment declined', ['Order A1001 placed', 'Payment declined']],
  'data that has become "undefined"': ['checkout', 2, 'undefined', ['<b>A1001</b>', '<b>undefined</b>']],
  'a download that no longer comes': [
    'checkout',
    3,
    'download',
    ['href="/receipt" download="receipt-1001.txt"', 'href="#"'],
  ],
};
