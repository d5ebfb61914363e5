export const PASSWORDS = { ann: 'Tulip-4821', bob: 'Maple#7730' };

const menu = `<nav><a href="/desk">Desk</a> <a href="/people">People</a> <a href="/">Sign out</a></nav>`;

/** A sign-in, a desk and a list of people. `options` may be changed while it runs, and `visits` counts its pages. */
export function staffPages(options = {}) {
  const visits = [];
  const page = (html) => (request, response) => {
    visits.push(request.url);
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(`<!doctype html>${html()}`);
  };
  const pages = {
    '/': page(
      () => `<title>Sign in</title><h1>Staff sign-in</h1>
      <form onsubmit="event.preventDefault(); enter()">
        <label>Username <input id="user"></label> <label>Password <input id="pass" type="password"></label>
        ${options.hasTerms ? '<label><input id="terms" type="checkbox"> Accept the terms</label>' : ''}
        <button>Sign in</button>
      </form><p id="fault" role="alert"></p>
      <script>
        function enter() {
          const isKnown = ${JSON.stringify(PASSWORDS)}[user.value] === pass.value;
          if (!isKnown || window.terms?.checked === false) return (fault.textContent = 'Wrong username or password');
          localStorage.user = user.value;
          location = '/desk';
        }
      </script>`,
    ),
    '/desk': page(
      () => `<title>Desk</title>${menu}<h1>Desk</h1><p id="hello"></p>
      <label>Note <input id="note"></label> <label>Topic <input id="topic"></label>
      <button onclick="out.textContent = '${options.saved ?? 'Saved'}: ' + note.value + ' ' + topic.value">Save</button>
      <button onclick="out.textContent = confirm('Clear the desk?') ? 'Desk cleared' : 'Desk kept'">Clear desk</button>
      <button onclick="out.textContent = 'Report is ready'">Make report</button> <label>Photo <input type="file"></label>
      <p id="out"></p><script>hello.textContent = 'Hello, ' + localStorage.user</script>`,
    ),
    '/teams': page(
      () => `<title>Teams</title><header><div><a href="#" onclick="own.hidden = false; return false">AK</a>
      <ul id="own" hidden><li><a href="/people">People</a></li></ul></div></header>
      <h1>Teams</h1><a href="/apollo">Apollo</a> <h2>Repositories</h2><a href="/apollo">ann/web-shop</a>`,
    ),
    '/apollo': page(() => '<title>Apollo</title><h1>Apollo</h1><a href="/board">Board</a> <a href="/desk">Files</a>'),
    '/board': page(() => '<title>Apollo</title><h1>Cards of Apollo</h1>'),
    '/people': page(
      () => `<title>People</title>${menu}<h1>People</h1>
      <table><tr><th>Name</th><th>Team</th><th>Action</th></tr>
      ${[
        ['Carol King', 'Sales'],
        ['Dave Miller', 'Support'],
      ]
        .map(
          ([name, team]) =>
            `<tr><td>${name}</td><td>${team}</td><td><button onclick="this.closest('tr').remove()">Remove</button></td></tr>`,
        )
        .join('')}</table>`,
    ),
  };
  return { pages, options, visits };
}

export const SIGNED_IN = `Logged in as ann / ${PASSWORDS.ann}`;

const cell = (text = '') => `"${text.replaceAll('"', '""')}"`;
const numbered = (lines) => lines.map((line, at) => `${at + 1}. ${line}`).join('\n');

export const sheetOf = (cases) =>
  [
    'ID,Title,Precondition,Steps,Test data,Expected result,Tags',
    ...cases.map(({ id, title = `Case ${id}`, before = SIGNED_IN, steps, data, expected, tags }) =>
      [id, title, before, numbered(steps), data, expected, tags].map(cell).join(','),
    ),
  ].join('\n');
