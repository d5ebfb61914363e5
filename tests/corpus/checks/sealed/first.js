// Model-written and sealed: do not read this file while working on the checks.
const pick = (v, sound, changed, broken) => ({ sound, changed, broken })[v];
const css = `body{font:15px sans-serif;margin:16px}[hidden]{display:none!important}a{margin-right:12px}td,th{padding:4px 12px;text-align:left}
article,fieldset,.layui-card{border:1px solid #ddd;padding:8px;margin:8px 0}.field,.layui-form-item{margin:10px 0}.help.is-danger{color:#d21f3c}
.notification{padding:10px}.notification.is-danger{background:#d21f3c;color:#fff}.notification.is-success{background:#2b8a57;color:#fff}.notification.is-info{background:#e6f1fb}
.van-cell{display:flex;gap:24px;padding:8px;border-bottom:1px solid #eee}.van-notify{padding:8px;color:#fff}.van-notify--danger{background:#ee0a24}.van-notify--success{background:#07a150}
.van-field__error-message{color:#ee0a24}.layui-layer,.modal-card{position:fixed;top:30%;left:30%;width:360px;background:#fff;box-shadow:0 0 20px #777;padding:16px;z-index:99}`;
const doc = (lang, title, body, js = '') =>
  `<!doctype html><html lang="${lang}"><head><meta charset="utf-8"><title>${title}</title><style>${css}</style></head><body>${body}<div id="flash"></div><script>const $=(s)=>document.querySelector(s);
const save=(n,t)=>{const a=document.createElement('a');a.href=URL.createObjectURL(new Blob([t],{type:'application/octet-stream'}));a.download=n;a.click()};${js}</script></body></html>`;
const hall = (v, h, body, js) =>
  doc(
    'en-GB',
    `${h} – Lantern Theatre`,
    `<header><nav><a href="#/whats-on">What's on</a><a href="#/membership">Membership</a><a href="#/basket">Basket</a></nav></header>${v === 'changed' ? '<aside class="notification is-info">The foyer bar reopens this spring. <a href="#/help">Seeing a card error?</a></aside>' : ''}<main><h1 class="title">${h}</h1>${body}</main>`,
    js,
  );
const home = (v, h, body, js) =>
  doc(
    'zh-Hans',
    `${h}｜安居物业`,
    `<div class="layui-nav"><a href="#/repair">在线报修</a><a href="#/bill">物业账单</a><a href="#/car">车位管理</a></div>${v === 'changed' ? '<div class="van-notice-bar">周三上午停水检修 <a href="#/fix">信息有错误？点此反馈</a></div>' : ''}<div class="layui-body"><h2 class="page-title">${h}</h2>${body}</div>`,
    js,
  );
const layRow = (r) =>
  `<tr>${r
    .split('|')
    .map((c) => `<td><div class="layui-table-cell">${c}</div></td>`)
    .join('')}</tr>`;
const layTable = (head, rows) =>
  `<table class="layui-table"><thead><tr>${head
    .split('|')
    .map((c) => `<th><span>${c}</span></th>`)
    .join('')}</tr></thead><tbody>${rows.map(layRow).join('')}</tbody></table>`;
const cell = (a, b, id = '') =>
  `<div class="van-cell"><div class="van-cell__title"><span>${a}</span></div><div class="van-cell__value"><span${id && ` id="${id}"`}>${b}</span></div></div>`;
const input = (id, label, more = '') =>
  `<div class="field" id="${id}-f"><label class="label">${label} <input class="input" id="${id}" ${more}></label></div>`;
const vanField = (id, label, more = '') =>
  `<div class="van-cell van-field"><div class="van-field__label"><label for="${id}">${label}</label></div><div class="van-field__value" id="${id}-f"><input class="van-field__control" id="${id}" ${more}></div></div>`;
const btn = (label, id = 'go') => `<input type="button" class="button" id="${id}" value="${label}">`;
const layBtn = (label, id = 'go') => `<button class="layui-btn" id="${id}">${label}</button>`;
const on = (js, id = 'go') => `$('#${id}').onclick=()=>{${js}};`;
const put = (sel, html) => `$('${sel}').innerHTML=${JSON.stringify(html)};`;
const add = (sel, html) => `$('${sel}').insertAdjacentHTML('beforeend',${JSON.stringify(html)});`;
const notify = (type, text) => put('#flash', `<div class="van-notify van-notify--${type}">${text}</div>`);
const day = (n) => {
  const d = new Date();
  d.setDate(d.getDate() + n);
  return [d.getFullYear(), d.getMonth() + 1, d.getDate()].map((x) => String(x).padStart(2, '0')).join('-');
};

export const situations = [
  {
    name: '访客登记',
    kind: 'noErrors',
    page: (v) =>
      home(
        v,
        '访客登记',
        vanField('n', '访客姓名') + layBtn('登记'),
        on(pick(v, `$('#n').value=''`, notify('success', '已通知门岗'), notify('danger', '网络开小差了，请稍后再试'))),
      ),
    before: ['type "郑凯" into "访客姓名"', 'click "登记"'],
    say: [
      '不报错',
      '界面上未出现错误提示',
      '预期：系统无任何报错',
      '不应弹出失败或错误的提示',
      '帮忙确认下没有出错',
      '验证没有异常信息',
      '那么我看不到错误消息',
      '点完以后别有报错',
      '整个页面没有错误题示',
    ],
    refuse: ['有报错提示', '访客姓名下面显示错误'],
  },
  {
    name: 'gift card refused',
    kind: 'fieldError',
    page: (v) =>
      hall(
        v,
        'Payment',
        input('g', 'Gift card code') + input('p', 'Postcode') + btn('Apply'),
        on(
          ((id) =>
            `$('#${id}').setAttribute('aria-invalid','true');$('#${id}').setAttribute('aria-describedby','why');` +
            add(
              `#${id}-f`,
              `<p id="why" class="help is-danger">${pick(v, 'We do not recognise this one', 'This card has run out', 'Needed to check your gift card code')}</p>`,
            ))(v === 'broken' ? 'p' : 'g'),
        ),
      ),
    before: ['type "ZZZ" into "Gift card code"', 'click "Apply"'],
    say: [
      'Gift card code has an error',
      'an inline error appears below the gift card field',
      'Expected result: Gift card code fails validation',
      'Then the gift card code should be marked invalid',
      "there's a red message on the gift card box",
      'Validate that an error is displayed for "Gift card code"',
      'the gift code input errors',
      'kindly confirm Gift card code is highlighted with an error',
    ],
    refuse: ['Postcode has an error', 'no error is shown'],
  },
  {
    name: 'shows this week',
    kind: 'list',
    page: (v) =>
      hall(
        v,
        "What's on",
        btn('This week') + '<section aria-labelledby="s"><h2 id="s">Shows</h2><div id="out"></div></section>',
        on(
          put(
            '#out',
            pick(v, ['The Seagull', 'Jazz at Nine', 'Peter Pan'], ['Macbeth', 'Open Mic'], [])
              .map((n) => `<article><h3>${n}</h3><p>Main stage, from £12</p></article>`)
              .join('') || '<p>Check back soon.</p>',
          ),
        ),
      ),
    before: ['click "This week"'],
    say: [
      'shows are listed',
      'the Shows section has items in it',
      'Validate that the list of shows is not empty',
      'Then I see at least one show',
      'a few shows come up',
      'Expected result: show listings are displayed',
      'there is something in the shows list',
      'the shows got loaded into the list',
    ],
    refuse: ['the shows list has no items', 'more than 5 shows are listed'],
  },
  {
    name: '报修记录',
    kind: 'list',
    page: (v) =>
      home(
        v,
        '报修记录',
        `<div class="van-list" role="feed">${pick(
          v,
          ['厨房漏水', '门禁失灵', '楼道灯不亮'],
          ['电梯异响', '下水道堵塞'],
          [],
        )
          .map((n) => cell(n, '处理中'))
          .join('')}<div class="van-list__finished-text">没有更多了</div></div>`,
      ),
    before: [],
    say: [
      '报修记录有内容',
      '能看到报修记录列表里有条目',
      '预期：列表加载出数据',
      '至少显示一条报修',
      '记录列表非空',
      '验证报修列表有记录',
      '那么页面列出了若干条报修',
      '列表里得有东西',
    ],
    refuse: ['报修记录是空的'],
  },
  {
    name: 'seat map opens',
    kind: 'dialog',
    page: (v) =>
      hall(
        v,
        'The Seagull',
        '<p>Choose your seats before paying.</p>' +
          btn('Pick seats') +
          `<div class="modal" id="m" hidden><div class="modal-card"><header class="modal-card-head"><p class="modal-card-title">${v === 'broken' ? 'Session timed out' : 'Choose your seats'}</p></header><section class="modal-card-body">${v === 'broken' ? 'Please start again.' : 'Stalls or circle?'}</section>${btn('Close', 'x')}</div></div>`,
        on(`$('#m').hidden=false;$('#m').classList.add('is-active')`),
      ),
    before: ['click "Pick seats"'],
    say: [
      'the Choose your seats dialog appears',
      'a "Choose your seats" pop-up is displayed',
      'Expected result: Choose your seats modal is launched',
      'Then the choose seats dialog should be visible',
      'I get the Choose your seats popup',
      'Validate that a modal headed Choose your seats has opened',
      'choose your seats overlay opens',
      'it brings up the dialog Choose your seats',
    ],
    refuse: ['no dialog is open', 'the Payment dialog appears'],
  },
  {
    name: '须知弹层',
    kind: 'dialog',
    page: (v) =>
      home(
        v,
        '装修申请',
        layBtn('查看须知') +
          `<div class="layui-layer layui-layer-dialog" id="m" hidden><div class="layui-layer-title">装修须知</div><div class="layui-layer-content">周末不得施工。</div>${layBtn('知道了', 'x')}</div>${v === 'changed' ? '<p>装修须知已于本月更新</p>' : ''}`,
        on(`$('#m').hidden=false`) + on(v === 'broken' ? put('.layui-layer-content', '') : `$('#m').remove()`, 'x'),
      ),
    before: ['click "查看须知"', 'click "知道了"'],
    say: [
      '弹层关掉了',
      '装修须知弹窗消失',
      '预期：对话框自动关闭',
      '页面上已经没有弹窗了',
      '验证须知弹框已收起',
      '那么弹出框不可见',
      '弹窗应该关上',
      '请确认装修须知那个窗口已关闭',
    ],
    refuse: ['装修须知弹窗弹出'],
  },
  {
    name: 'account menu',
    kind: 'menu',
    page: (v) =>
      hall(
        v,
        'Welcome',
        `<button id="go" aria-haspopup="menu" aria-expanded="false" aria-controls="m">My account</button><ul id="m" role="menu" aria-label="My account" hidden><li role="menuitem">Tickets</li><li role="menuitem">Sign out</li></ul><p>Tickets are posted a week ahead.</p>`,
        on(v === 'broken' ? '' : `$('#m').hidden=false;$('#go').ariaExpanded='true'`),
      ),
    before: ['click "My account"'],
    say: [
      'the account menu opens',
      'My account unfolds',
      'Expected result: dropdown is expanded',
      'Then the My account menu should be showing',
      'Validate that the menu is open',
      'a menu drops down under My account',
      'the acount dropdown appears',
      'menu items are revealed',
    ],
    refuse: ['the account menu is closed'],
  },
  {
    name: '验证码聚焦',
    kind: 'focus',
    page: (v) =>
      home(
        v,
        '绑定房屋',
        vanField('r', '房号') + vanField('c', '邀请码') + layBtn('下一步'),
        on(`$('#${v === 'broken' ? 'r' : 'c'}').focus()`),
      ),
    before: ['type "3-1202" into "房号"', 'click "下一步"'],
    say: [
      '邀请码自动获取焦点',
      '光标移到了邀请码',
      '预期：输入焦点位于邀请码文本框',
      '邀请码那格有光标在闪',
      '验证当前焦点是邀请码',
      '那么邀请码输入框被聚焦',
      '焦点应切换到邀请码上',
    ],
    refuse: ['焦点还在房号上'],
  },
  {
    name: 'basket line removed',
    kind: 'rowsChanged',
    page: (v) =>
      hall(
        v,
        'Basket',
        `<ol id="l">${['Stalls B4', 'Stalls B5', 'Programme', ...(v === 'changed' ? ['Interval drink'] : [])].map((n) => `<li>${n}</li>`).join('')}</ol>` +
          btn('Remove last'),
        on(v === 'broken' ? `$('#l').lastChild.remove();$('#l').lastChild.remove()` : `$('#l').lastChild.remove()`),
      ),
    before: ['click "Remove last"'],
    say: [
      'the basket has one item less',
      'exactly one line is removed from the list',
      'Expected result: item count in the list reduces by 1',
      'Then there should be one fewer item',
      'the list got shorter by one',
      'Validate that the basket list lost one entry',
      'one less row than before',
      'the list is down by a single item',
    ],
    refuse: ['the list has one more item', 'the number of items is the same as before'],
  },
  {
    name: 'membership page',
    kind: 'page',
    page: (v) =>
      hall(
        v,
        'Welcome',
        '<div id="out">Membership starts at £30.</div>',
        `addEventListener('hashchange',()=>{${v === 'broken' ? `document.title='Not found';` + put('h1', 'Page not found') + put('#out', 'Try the links above.') : `document.title='Membership – Lantern Theatre';` + put('h1', 'Membership') + put('#out', 'Friend, Patron or Benefactor')}})`,
      ),
    before: ['click "Membership"'],
    say: [
      "I'm on the Membership page",
      'the membership page has loaded',
      'Expected result: redirected to Membership',
      'Then the current page should be Membership',
      'that takes me to the membership screen',
      'Validate that the user arrives at the Membership page',
      'page title says Membership',
      'we ended up on membership',
    ],
    refuse: ["I'm on the Basket page"],
  },
  {
    name: '本月电费',
    kind: 'number',
    page: (v) =>
      home(
        v,
        '物业账单',
        cell('本月水费', '￥46.80') +
          cell('本月电费', pick(v, '￥238.50元', '￥199.00元', '￥2,385.00元')) +
          cell('上月电费', '￥221.00元'),
      ),
    before: [],
    say: [
      '本月电费小于300',
      '本月电费不超过五百元',
      '预期：本月电费介于100和300之间',
      '这个月的电费不到1000块',
      '验证本月电费≤250',
      '本月电费最多300元',
      '那么本月电费应低于400',
      '本月电费在 150~260 范围内',
      '本月电费不得高于￥280',
    ],
    refuse: ['本月电费大于300', '本月水费不少于100'],
  },
  {
    name: 'Eintritt',
    kind: 'number',
    page: (v) =>
      doc(
        'de-DE',
        'Gruppenbuchung – Stadtmuseum',
        `<h1>Gruppenbuchung</h1><table><tr><th>Freie Plätze</th><td>${pick(v, '1.150', '2.030', '115')}</td></tr><tr><th>Preis pro Person</th><td>8,50 €</td></tr><tr><th>Kapazität</th><td>2.400</td></tr></table>`,
      ),
    before: [],
    say: [
      'Freie Plätze is at least 1000',
      'Freie Plätze should exceed 500',
      'Validate that Freie Plätze is between 1000 and 2400',
      'Then Freie Plätze is not less than 900',
      'there are more than a thousand Freie Plätze',
      'Freie Plätze 至少1000',
      'Expected result: Freie Plätze ≥ 200',
    ],
    refuse: ['Freie Plätze is less than 10', 'Preis pro Person is over 80'],
  },
  {
    name: 'hold expires tomorrow',
    kind: 'date',
    page: (v) =>
      hall(
        v,
        'Seats held',
        `<dl><dt>Held on</dt><dd id="a"></dd><dt>Pay by</dt><dd id="b"></dd><dt>Seats</dt><dd>${v === 'changed' ? 4 : 2}</dd></dl>`,
        `const f=(n)=>{const d=new Date();d.setDate(d.getDate()+n);return d.toLocaleDateString('en-GB')};$('#a').textContent=f(0);$('#b').textContent=f(${v === 'broken' ? -1 : 1})`,
      ),
    before: [],
    say: [
      'Pay by is tomorrow',
      "the Pay by date shows tomorrow's date",
      'Expected result: Pay by is after today',
      'Then Pay by should be later than Held on',
      'pay by is 1 day from now',
      'Validate that Pay by is a future date',
      "the pay-by date hasn't passed yet",
      'Pay by is today or later',
    ],
    refuse: ['Pay by is yesterday', 'Held on is tomorrow'],
  },
  {
    name: '应缴合计',
    kind: 'sum',
    page: (v) =>
      home(
        v,
        '年度账单',
        layTable(
          '项目|金额（元）|已减免（元）',
          v === 'changed'
            ? ['物业费|2,280.00|0.00', '垃圾清运|96.30|10.00']
            : ['物业费|2,160.00|100.00', '车位费|1,800.00|0.00', '公摊电费|75.40|0.00'],
        ) + cell('应缴合计', pick(v, '¥4,035.40', '¥2,376.30', '¥4,035.00')),
      ),
    before: [],
    say: [
      '应缴合计等于各项金额之和',
      '金额一列加总就是应缴合计',
      '预期：合计与明细金额的总和相等',
      '几笔金额加一块儿要等于应缴合计',
      '验证应缴合计 = 金额列合计',
      '那么所有项目的金额相加应为应缴合计',
      '核对金额总和和应缴合计是否一致',
      '应缴合计没算错，是金额列的总数',
    ],
    refuse: ['应缴合计等于已减免之和'],
  },
  {
    name: 'seats left',
    kind: 'change',
    page: (v) =>
      hall(
        v,
        'Jazz at Nine',
        `<p>Seats left: <output id="s">${v === 'changed' ? 101 : 48}</output></p><p>Waiting list: <span>46</span></p>` +
          input('q', 'Tickets') +
          btn('Reserve'),
        on(
          put('#s', pick(v, '46', '99', '48')) + put('#flash', '<div class="notification is-success">2 reserved</div>'),
        ),
      ),
    before: ['type "2" into "Tickets"', 'click "Reserve"'],
    say: [
      'Seats left drops by 2',
      'there are two fewer seats left than before',
      'Expected result: Seats left is reduced by 2',
      'Then Seats left should be lower than it was',
      'seats left has gone down',
      'Validate that Seats left = previous value minus 2',
      'Seats left decremented by two',
      'the number of seats left is smaller now',
    ],
    refuse: ['Seats left drops by 1', 'Waiting list drops by 2'],
  },
  {
    name: '签到积分',
    kind: 'change',
    page: (v) =>
      home(
        v,
        '业主中心',
        cell('我的积分', v === 'changed' ? '995' : '320', 'p') + cell('连续签到', '5天') + layBtn('签到'),
        on(put('#p', pick(v, '330', '1,005', '320')) + notify('success', '积分+10')),
      ),
    before: ['remember the 我的积分 as points', 'click "签到"'],
    say: [
      '我的积分增加10',
      '积分比{points}多10',
      '预期：我的积分为{points}+10',
      '积分比签到前高了',
      '验证我的积分大于刚才记住的值',
      '我的积分涨了十分',
      '那么我的积分较之前上升10',
      '我的积分应该变多',
    ],
    refuse: ['我的积分没变', '我的积分增加20'],
  },
  {
    name: 'cheapest first',
    kind: 'order',
    page: (v) => {
      const cards = (l) =>
        l
          .map((r) => r.split('|'))
          .map(([n, p]) => `<article><h3>${n}</h3><span class="price">£${p}</span></article>`)
          .join('');
      return hall(
        v,
        'Tickets',
        `<label for="s">Sort</label><select id="s"><option>Featured</option><option>Lowest price</option></select><div id="out">${cards(['Gala|120', 'Open Mic|8.50', 'Macbeth|24'])}</div>`,
        `$('#s').onchange=()=>{${put('#out', cards(pick(v, ['Open Mic|8.50', 'Macbeth|24', 'Gala|120'], ['Talk|5', 'Peter Pan|19', 'Cabaret|19', 'Gala|105'], ['Gala|120', 'Macbeth|24', 'Open Mic|8.50'])))}}`,
      );
    },
    before: ['select "Lowest price" in "Sort"'],
    say: [
      'cheapest shows come first',
      'prices are ascending',
      'Expected result: tickets arranged by price, low to high',
      'Then the results should be in increasing order of price',
      'the prices only go up as you scroll down',
      'Validate that the cards are sorted from cheapest to most expensive',
      'price order is lowest → highest',
      'sorted by prcie ascending',
    ],
    refuse: ['the most expensive comes first and prices descend', 'the shows are in alphabetical order'],
  },
  {
    name: '只看空闲车位',
    kind: 'every',
    page: (v) =>
      home(
        v,
        '车位管理',
        '<label for="s">筛选</label><select id="s"><option>全部</option><option>空闲</option></select>' +
          layTable('车位号|状态', ['B1-01|空闲', 'B1-02|已租']),
        `$('#s').onchange=()=>{${put('tbody', pick(v, ['B1-01|空闲', 'B1-07|空闲', 'B2-13|空闲'], ['B2-04|空闲', 'B2-05|空闲'], []).map(layRow).join(''))}}`,
      ),
    before: ['select "空闲" in "筛选"'],
    say: [
      '所有车位的状态都是空闲',
      '状态列全部为“空闲”',
      '预期：结果仅包含空闲车位',
      '每条记录状态均显示空闲',
      '筛出来的都是空闲的',
      '验证各行状态一律是空闲',
      '那么列表里只有状态为空闲的数据',
      '至少有一个车位是空闲状态',
    ],
    refuse: ['所有车位的状态都是已租', '有的车位状态是已租'],
  },
  {
    name: 'ticket file',
    kind: 'download',
    page: (v) =>
      hall(
        v,
        'Your booking',
        '<p>We will save tickets.txt for The Seagull.</p>' + btn('Download tickets'),
        on(
          v === 'broken'
            ? put('#flash', '<div class="notification is-success">tickets.txt downloaded</div>')
            : `save('tickets.txt','Lantern Theatre\\nThe Seagull\\nRow ${v === 'changed' ? 'F' : 'B'}')`,
        ),
      ),
    before: ['click "Download tickets"'],
    say: [
      'tickets.txt is downloaded',
      'a file gets downloaded',
      'Expected result: download is named "tickets.txt"',
      'Then the saved file should contain "The Seagull"',
      'the filename starts with tickets',
      'Validate that a .txt file was downloaded',
      'inside the download it says Lantern Theatre',
      'the browser saves a file called tickets.txt',
    ],
    refuse: ['receipt.pdf is downloaded', 'the downloaded file contains Macbeth'],
  },
  {
    name: '解绑车辆',
    kind: 'absence',
    page: (v) =>
      home(
        v,
        '我的车辆',
        `<div id="l">${cell('沪A·8K216', '轿车')}${cell('苏E·30P77', '越野车')}${v === 'changed' ? cell('浙B·1190C', '轿车') : ''}</div>` +
          layBtn('解绑第一辆'),
        on(notify('success', '已解绑') + `$('#l').${v === 'broken' ? 'lastChild' : 'firstChild'}.remove()`),
      ),
    before: ['click "解绑第一辆"'],
    say: [
      '沪A·8K216不见了',
      '列表中不存在“沪A·8K216”',
      '预期：沪A·8K216 不再出现',
      '没有 8K216 这辆车了',
      '验证沪A·8K216已从我的车辆里删掉',
      '那么我不应该看到沪A·8K216',
      '页面不显示沪A·8K216',
      '沪A·8K216 应该没了',
    ],
    refuse: ['苏E·30P77不见了', '苏E·30P71不见了'],
  },
  {
    name: 'name in the right box',
    kind: 'place',
    page: (v) =>
      hall(
        v,
        'Review',
        [
          ['Card holder', v === 'broken' ? 'Priya Nair' : 'Tom Webb'],
          ['Collected by', v === 'broken' ? 'Tom Webb' : 'Priya Nair'],
        ]
          .map(([a, b]) => `<fieldset><legend>${a}</legend><p>${b}</p></fieldset>`)
          .join('') + (v === 'changed' ? '<footer>Signed in as Priya Nair</footer>' : ''),
      ),
    before: [],
    say: [
      'Collected by shows Priya Nair',
      'Priya Nair appears in the Collected by section',
      'Expected result: Card holder box contains "Tom Webb"',
      'Then I should see Tom Webb under Card holder',
      'the card holder is Tom Webb',
      'Validate that the Collected by panel mentions Priya',
      'under collected by it reads Priya Nair',
      'Tom Webb is within the Card holder block',
    ],
    refuse: ['Card holder shows Priya Nair'],
  },
  {
    name: '工单进入进度表',
    kind: 'remembered',
    page: (v) => {
      const n = v === 'changed' ? 'GD-66104' : 'GD-31872';
      return home(
        v,
        '在线报修',
        `<div id="out">${cell('工单编号', n)}${layBtn('查看进度')}</div>`,
        on(put('#out', layTable('编号|进度', [`${v === 'broken' ? 'GD-31827' : n}|待派单`, 'GD-20001|已完成']))),
      );
    },
    before: ['remember the 工单编号 as ticketNo', 'click "查看进度"'],
    say: [
      '表格里有{ticketNo}',
      '刚才的工单编号出现在列表中',
      '预期：{ticketNo}的进度为待派单',
      '第一行的编号就是前面记下的工单编号',
      '验证能找到之前那个工单号',
      '那么编号列包含{ticketNo}',
      '{ticketNo}那一行显示待派单',
      '记住的那个编号在页面上',
    ],
    refuse: ['{ticketNo}的进度为已完成', '表格里没有{ticketNo}'],
  },
  {
    name: 'visit tomorrow',
    kind: 'madeUp',
    page: (v) => hall(v, 'Backstage tour', input('n', 'Group name') + input('d', 'Tour date', 'type="date"')),
    before: [],
    field: '#d',
    fits: (x) => x === day(1),
    say: [
      'set Tour date to tomorrow',
      "enter tomorrow's date",
      'When I choose tomorrow as the tour date',
      'Tour date = today + 1 day',
      'for the date, put the day after today',
      'pick tommorow in Tour date',
      'please fill in the tour date with one day from now',
    ],
    refuse: ['set Return date to tomorrow'],
  },
  {
    name: '备注留空',
    kind: 'madeUp',
    page: (v) =>
      home(v, '搬家预约', vanField('n', '联系人', 'value="郑凯"') + vanField('r', '补充说明', 'value="需要货梯"')),
    before: [],
    field: '#r',
    fits: (x) => x === '',
    say: [
      '补充说明留空',
      '把补充说明清空',
      '补充说明不填，保持为空',
      '补充说明：（空）',
      '请将补充说明置空',
      '补充说明里的字全删掉',
      '当我把补充说明设为空',
    ],
    refuse: ['门牌号留空'],
  },
  {
    name: 'unique group name',
    kind: 'madeUp',
    page: (v) =>
      hall(v, 'Group booking', input('n', 'Group name', 'maxlength="16"') + input('s', 'Size', 'type="number"')),
    before: [],
    field: '#n',
    differs: true,
    fits: (x) => x.trim().length > 1 && x.length <= 16 && !/unique|random/i.test(x),
    say: [
      'give the group a unique name',
      'type a random name in Group name',
      'When I fill Group name with a unique value',
      'Group name: random text',
      "make up a group name that's different every time",
      'enter some randomly generated string as the group name',
      'Input a unique Group name',
    ],
    refuse: ['type a random name in Conductor'],
  },
  {
    name: '取件码',
    kind: 'remember',
    page: (v) =>
      home(
        v,
        '快递代收',
        cell('柜号', '12') + cell('取件码', v === 'changed' ? '904417' : '583206') + cell('服务电话', '400-800-1234'),
      ),
    before: [],
    value: '583206',
    say: [
      '记一下取件码',
      '把取件码存成 code',
      '取件码记下来待会儿用',
      '提取取件码，命名为pickup',
      '请记住页面显示的取件码',
      '将取件码的值保存到变量 qjm',
      '暂存取件码',
      '读取取件码并记住',
    ],
    refuse: ['记一下运单号'],
  },
];
