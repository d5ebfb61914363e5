// Tables whose rows open a menu on hover, drawn at the end of the body in the ways that component libraries do it.
const NAMES = ['Alice', 'Bob', 'Carol', 'Dave'];

const page = (opener, script, style = '') => `<title>Staff</title><h1>Staff</h1>
  <style>
    td { padding: 8px 24px } .more { cursor: pointer }
    .menu { position: absolute; background: white; border: 1px solid; margin: 0; padding: 4px; width: 90px }
    .menu > * { display: block; padding: 6px; cursor: pointer } ${style}
  </style>
  <button>Refresh</button><p>Done: <output id="out"></output></p>
  <table><thead><tr><th>Name<th>Team<th>Actions</thead><tbody></tbody></table>
  <script>
    const names = ${JSON.stringify(NAMES)};
    if (/*reversed*/false) names.reverse();
    document.querySelector('tbody').innerHTML = names.map((name) => '<tr><td>' + name + '<td>Sales<td>${opener}').join('');
    const openers = [...document.querySelectorAll('.more')];
    const make = (html, parent = document.body) => (parent.insertAdjacentHTML('beforeend', html), parent.lastElementChild);
    const items = (role = '') => ['Edit', 'Archive'].map((text) => '<li ' + role + '>' + text + '</li>').join('');
    const place = (menu, opener, side) => {
      const { left, right, top, bottom } = opener.getBoundingClientRect();
      Object.assign(menu.style, side ? { left: right + 4 + 'px', top: top + 'px' } : { left: left + 'px', top: bottom + 4 + 'px' });
    };
    /** Shows the menu a moment after the pointer comes, and hides it a moment after it has left both. */
    function wire(opener, menuOf, show, hide, delay = 100) {
      let opening;
      const leave = (menu) => (menu.closing = setTimeout(() => hide(menu), 150));
      opener.onmouseenter = () => (opening = setTimeout(() => {
        const menu = (opener.menu = menuOf());
        clearTimeout(menu.closing);
        menu.onmouseenter = () => clearTimeout(menu.closing);
        menu.onmouseleave = () => leave(menu);
        menu.onclick = ({ target }) => {
          out.append(target.textContent + ' ' + opener.closest('tr').cells[0].textContent + ';');
          hide(menu);
        };
        show(menu);
      }, delay));
      opener.onmouseleave = () => (clearTimeout(opening), opener.menu && leave(opener.menu));
    }
    ${script}
  </script>`;

const MORE = '<span class="more">More</span>';
const shared = (side) => `const menu = make('<ul class="menu" hidden>' + items() + '</ul>');
  for (const opener of openers)
    wire(opener, () => menu, () => (place(menu, opener, ${side}), (menu.hidden = false)), () => (menu.hidden = true), 0);`;

export const ROW_MENUS = {
  'one menu that moves from row to row': page(MORE, shared(false)),
  'one menu beside its opener': page(MORE, shared(true)),
  'one menu that is only transparent when closed': page(
    MORE,
    `const menu = make('<ul class="menu">' + items() + '</ul>');
    for (const opener of openers)
      wire(opener, () => menu, () => (place(menu, opener), menu.classList.add('open')), () => menu.classList.remove('open'), 0);`,
    '.menu:not(.open) { opacity: 0; pointer-events: none }',
  ),
  'an opener that shows only while its row is under the pointer': page(
    MORE,
    shared(false),
    'tr:not(:hover) .more { visibility: hidden }',
  ),
  'a menu for each row, placed after it shows, as in Element Plus': page(
    '<span class="more" role="button" aria-haspopup="menu">More</span>',
    `const container = make('<div id="popper-container-4711"></div>');
    openers.forEach((opener, at) => {
      const menu = make('<ul class="menu" role="menu" style="display: none; left: 0; top: 0">' + items('role="menuitem"') + '</ul>', container);
      opener.id = 'id-4711-' + at;
      menu.setAttribute('aria-labelledby', opener.id);
      const show = () => {
        menu.style.display = '';
        menu.animate({ transform: ['scaleY(0)', 'none'] }, 200);
        setTimeout(() => place(menu, opener), 60);
      };
      wire(opener, () => menu, show, () => (menu.style.display = 'none'));
    });`,
    '.menu { transform-origin: top }',
  ),
  'a menu made at the first hover inside a wrapper, as in Ant Design': page(
    '<a class="more dropdown-trigger">⋯</a>',
    `for (const opener of openers) {
      const wrapped = '<div style="position: absolute; top: 0; left: 0; width: 100%"><div><ul class="menu" role="menu">' + items('role="menuitem"') + '</ul></div></div>';
      const show = (menu) => (place(menu, opener), (menu.hidden = false), opener.classList.add('dropdown-open'));
      const hide = (menu) => ((menu.hidden = true), opener.classList.remove('dropdown-open'));
      wire(opener, () => opener.menu ?? make(wrapped).querySelector('ul'), show, hide);
    }`,
  ),
  'a menu for each row that is slow to fade': page(
    MORE,
    `for (const opener of openers) {
      const show = (menu) => place(menu, opener, true);
      const hide = (menu) => {
        opener.menu = undefined;
        menu.style.pointerEvents = 'none';
        menu.animate({ opacity: [1, 0] }, 900).onfinish = () => menu.remove();
      };
      wire(opener, () => opener.menu ?? make('<ul class="menu">' + items() + '</ul>'), show, hide);
    }`,
  ),
};

export const withRowsReversed = (html) => html.replace('/*reversed*/false', 'true');
