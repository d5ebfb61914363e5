// Pages built the way sites build them. Whatever is clicked or changed is written to `window.done`.

const SPY = `<script>
  const note = (what) => (window.done ??= []).push(what);
  addEventListener('click', ({ target }) => { const named = target.closest('[data-is]'); if (named) note(named.dataset.is); }, true);
  addEventListener('change', ({ target }) => target.name && note(target.name + '=' + (target.type === 'checkbox' ? target.checked : target.value)), true);
  addEventListener('input', ({ target }) => target.id && note(target.id + ':' + target.value), true);
</script><style>i { display: inline-block; width: 16px; height: 16px } [data-is] { cursor: pointer }</style>`;

const loan = (
  id,
  tool,
  who,
  status,
) => `<tr><td><input type="checkbox" name="${id}"><td>${id}<td>${tool}<td>${who}<td>${status}
  <td><button data-is="extend ${id}">Extend</button> <button data-is="trash ${id}"><i class="fa fa-trash"></i></button>
    <button data-is="more ${id}"><span class="material-icons">more_vert</span></button>`;

const chip = (name) =>
  `<span role="button" data-is="chip ${name}">${name} <i class="chip-delete" data-is="remove ${name}"></i></span>`;

/** A list of `div`s that is drawn at the end of the page, over a backdrop. */
const DROPDOWN = `<script>
  function offer(box, options) {
    const layer = document.createElement('div');
    layer.style = 'position: fixed; inset: 0; z-index: 9';
    layer.innerHTML = '<div role="listbox" style="position: absolute; left: 99px; top: 99px; background: white">' +
      options.map((text) => '<div role="option" style="position: relative">' + text +
        '<i class="ripple" style="position: absolute; z-index: 0; left: 0; pointer-events: none"></i></div>').join('') + '</div>';
    layer.onclick = ({ target }) => {
      if (target.role === 'option') note(box.title + '=' + (box.textContent = target.textContent));
      layer.remove();
      document.querySelector('main').ariaHidden = null;
    };
    document.body.append(layer);
    document.querySelector('main').ariaHidden = 'true';
  }
</script>`;

export const LOANS = `${SPY}${DROPDOWN}<main><h1>Loans</h1>
  <nav><a href="#" data-is="catalogue">Catalogue</a> <a href="#" data-is="terms link">Terms of service</a>
    <button data-is="sign in">Sign in</button> <div data-is="card">New loan</div></nav>
  <div><div>First name</div><input id="first"></div><div><div>Type</div><input id="type"></div><div><div>Surname</div><input id="last"></div>
  <div><div>Extra days</div><input id="days" value="1"></div><div><div>Notes</div><textarea id="notes"></textarea></div>
  <p><label>Status <select name="status"><option>Any<option>On hold<option>Open</select></label>
    <span id="size">Size</span> <span role="combobox" title="size" aria-labelledby="size" onclick="offer(this, ['Small', 'Large'])">Small</span>
  <p><label><input type="checkbox" name="terms"> I accept the terms of service</label>
  <p>${chip('Urgent')} ${chip('Wholesale')}
  <table><thead><tr><th><th>Loan<th>Tool<th>Borrower<th>Status<th></thead>
    <tbody>${loan('L-41', 'Cordless drill', 'Maya Lind', 'Open')}${loan('L-42', 'Tile cutter', 'Owen Pryce', 'Closed')}</table>
  <p role="status">Showing 1 to 2 of 2 loans</p>
  <p><button data-is="save">Save</button> <button data-is="save and close">Save and close</button>
    <button data-is="yes">Yes, remove</button></main>`;

export const TODOS = `${SPY}<input type="checkbox" name="all" aria-label="Mark all as complete">
  <ul><li><input class="toggle" type="checkbox" name="milk"> <label>Buy milk</label>
      <li><input class="toggle" type="checkbox" name="bank"> <label>Call the bank</label></ul>`;

const talk = (title) => `<div class="card"><p>${title}</p><button>Book seat</button></div>`;

export const TALKS = `<div>${['Tides', 'Seabed', 'Ports'].map(talk).join('')}<h3>My agenda</h3><ul><li>Ports<li>Tides</ul></div>`;

const order = (who, money) => `<tr><td>${who}<td>${money}<td><a href="#" data-is="签到 ${who}">签到</a>
  <a href="#" data-is="删除 ${who}">删除</a>`;

export const CLINIC = `${SPY}<h1>预约</h1>
  <div><span>* 目的地：</span><input id="to"></div><div><span>留言</span><input id="note"></div>
  <p><label>城市 <select name="city"><option>北京<option>上海<option>成都</select></label>
    <label>优先级 <select name="level"><option>低<option>中<option>高</select></label>
  <p><label><input type="checkbox" role="switch" name="rush"> 加急</label>
    <label><input type="checkbox" role="switch" name="sms" checked> 促销短信</label>
  <div role="tablist"><span role="tab" data-is="全部">全部</span> <span role="tab" data-is="待派单">待派单</span></div>
  <table><thead><tr><th>宠物<th>费用<th>操作</thead><tbody>${order('黑豆', 120)}${order('麦片', 305)}</table>
  <button data-is="确定">确 定</button> <button data-is="search">Search</button>`;
