// Model-written. A vet clinic (Bootstrap-like), a warehouse (Element-like) and a German bicycle shop.
const pick = (v, sound, changed, broken) => ({ sound, changed, broken })[v];
const css = `body{font:14px sans-serif;margin:16px}[hidden]{display:none!important}nav a{margin-right:12px}td,th{padding:4px 12px;text-align:left}
.card,.el-card{border:1px solid #ddd;padding:8px;margin:8px 0}.mb-3,.el-form-item{margin:10px 0}label{margin-right:8px}
.invalid-feedback,.el-form-item__error,.text-danger{color:#dc3545}.is-invalid,.is-error input{border-color:#dc3545}
.alert-danger,.el-message--error{background:#fde2e2;color:#c0272d;padding:8px}.alert-success,.el-message--success{background:#e1f3d8;color:#25702a;padding:8px}
.modal,.el-dialog{position:fixed;top:25%;left:30%;width:380px;background:#fff;border:1px solid #888;padding:16px}
.dropdown-menu{display:none;border:1px solid #ccc;width:180px}.dropdown-menu.show,.dropdown-item{display:block}.promo{background:#eef4ff;padding:6px}`;
const doc = (lang, title, body, js) =>
  `<!doctype html><html lang="${lang}"><head><meta charset="utf-8"><title>${title}</title><style>${css}</style></head><body>${body}<script>const $=(s)=>document.querySelector(s);
const save=(n,t)=>{const a=document.createElement('a');a.href=URL.createObjectURL(new Blob([t]));a.download=n;a.click()};${js}</script></body></html>`;
const vet = (v, h, body, js = '') =>
  doc(
    'en',
    `${h} | Fernhill Vets`,
    `<nav class="navbar"><a href="#/home">Home</a><a href="#/patients">Patients</a><a href="#/billing">Billing</a>${v === 'changed' ? '<a href="#/help">Report an error</a>' : ''}</nav>${v === 'changed' ? '<p class="promo">Late opening on Thursdays until 8 pm</p>' : ''}<main class="container"><h1>${h}</h1>${body}</main>`,
    js,
  );
const wms = (v, h, body, js = '') =>
  doc(
    'zh-CN',
    `${h} - 青禾仓储`,
    `<nav class="el-menu"><a href="#/home">首页</a><a href="#/in">入库管理</a><a href="#/count">库存盘点</a>${v === 'changed' ? '<a href="#/help">常见错误说明</a>' : ''}</nav>${v === 'changed' ? '<div class="promo">公告：本周六 22:00 系统升级</div>' : ''}<div class="el-main"><h2 id="h">${h}</h2>${body}</div>`,
    js,
  );
const tr = (r) =>
  `<tr>${r
    .split('|')
    .map((c) => `<td>${c}</td>`)
    .join('')}</tr>`;
const table = (head, rows) =>
  `<table class="table"><thead><tr>${head
    .split('|')
    .map((c) => `<th>${c}</th>`)
    .join('')}</tr></thead><tbody>${rows.map(tr).join('')}</tbody></table>`;
const elRow = (r) =>
  `<tr class="el-table__row">${r
    .split('|')
    .map((c) => `<td width="130"><div class="cell">${c}</div></td>`)
    .join('')}</tr>`;
const elTable = (head, rows) =>
  `<div class="el-table"><div class="el-table__header-wrapper"><table class="el-table__header"><thead><tr>${head
    .split('|')
    .map((c) => `<th width="130"><div class="cell">${c}</div></th>`)
    .join(
      '',
    )}</tr></thead></table></div><div class="el-table__body-wrapper"><table class="el-table__body"><tbody>${rows.map(elRow).join('')}</tbody></table>${rows.length ? '' : '<div class="el-table__empty-block">暂无数据</div>'}</div></div>`;
const field = (id, label, more = '') =>
  `<div class="mb-3"><label class="form-label" for="${id}">${label}</label><input class="form-control" id="${id}" ${more}><div class="invalid-feedback" id="${id}-m" hidden></div></div>`;
const elField = (id, label, more = '') =>
  `<div class="el-form-item" id="${id}-i"><label class="el-form-item__label" for="${id}">${label}</label><div class="el-form-item__content"><div class="el-input"><input class="el-input__inner" id="${id}" ${more}></div></div></div>`;
const btn = (label, id = 'go') => `<button type="button" class="btn btn-primary" id="${id}">${label}</button>`;
const elBtn = (label, id = 'go') => `<button type="button" class="el-button" id="${id}"><span>${label}</span></button>`;
const on = (js, id = 'go') => `$('#${id}').onclick=()=>{${js}};`;
const put = (sel, html) => `$('${sel}').innerHTML=${JSON.stringify(html)};`;
const add = (sel, html) => `$('${sel}').insertAdjacentHTML('beforeend',${JSON.stringify(html)});`;
const day = (n) => {
  const d = new Date();
  d.setDate(d.getDate() + n);
  return [d.getFullYear(), d.getMonth() + 1, d.getDate()].map((x) => String(x).padStart(2, '0')).join('-');
};

export const situations = [
  {
    name: 'owner saved quietly',
    kind: 'noErrors',
    page: (v) =>
      vet(
        v,
        'Owner details',
        field('n', 'Owner name') + btn('Save') + '<div id="out"></div>',
        on(
          put(
            '#out',
            pick(
              v,
              '<p>Last saved just now</p>',
              '<div class="alert alert-success" role="alert">Owner saved</div>',
              '<div class="alert alert-danger" role="alert">We could not reach the records service. Try later.</div>',
            ),
          ),
        ),
      ),
    before: ['type "Ann Pike" into "Owner name"', 'click "Save"'],
    say: [
      'no errors',
      'Verify that no error message is displayed',
      "there shouldn't be any errors on the page",
      'Expected: saved without any error',
      'Then I should not see an error',
      'make sure nothing went wrong, no red messages',
      'check no erorr shows up',
      'Please confirm the page is free of errors',
      'no error banner appears',
    ],
    refuse: ['an error message is displayed', 'Owner name should show an error'],
  },
  {
    name: '入库单提交无报错',
    kind: 'noErrors',
    page: (v) =>
      wms(
        v,
        '新建入库单',
        elField('n', '供应商') + elBtn('提交') + '<div id="out"></div>',
        on(
          pick(
            v,
            put('#out', '单据已进入审核队列'),
            put('#out', '<div class="el-message el-message--success" role="alert">提交成功</div>'),
            add('#n-i', '<div class="el-form-item__error">该供应商已停止合作</div>'),
          ),
        ),
      ),
    before: ['type "华丰纸业" into "供应商"', 'click "提交"'],
    say: [
      '没有报错',
      '页面不应该出现任何错误提示',
      '预期结果：无异常提示',
      '确认一下提交后没报错',
      '检查页面上没有错误信息',
      '不能有红色的报错',
      '那么系统不提示错误',
      '看下有没有报错，应该是没有的',
      '无报错信息',
    ],
    refuse: ['页面出现错误提示', '供应商输入框报错'],
  },
  {
    name: 'microchip too short',
    kind: 'fieldError',
    page: (v) =>
      vet(
        v,
        'Register a pet',
        field('p', 'Pet name') + field('c', 'Microchip number') + btn('Register'),
        on(
          `const i='${v === 'broken' ? 'p' : 'c'}';$('#'+i).classList.add('is-invalid');$('#'+i+'-m').hidden=false;$('#'+i+'-m').textContent='${pick(v, 'Must be 15 digits', 'Enter all 15 digits', 'That name is taken for this owner')}'`,
        ),
      ),
    before: ['type "Biscuit" into "Pet name"', 'type "123" into "Microchip number"', 'click "Register"'],
    say: [
      'Microchip number should show an error',
      'the microchip field is flagged as invalid',
      'Expected: validation message under Microchip number',
      'Then I see an error next to the microchip number',
      'it complains about the microchip number',
      'verify the Microchip box has a validation error',
      'error shown for microchip no.',
      'please check that the form marks Microchip number as wrong',
      'the error on Microchip number mentions "15 digits"',
    ],
    refuse: ['Pet name should show an error', 'there are no errors'],
  },
  {
    name: '数量校验',
    kind: 'fieldError',
    page: (v) =>
      wms(
        v,
        '出库登记',
        elField('q', '出库数量') + elField('r', '领用人') + '<p>提示：出库数量必须大于0</p>' + elBtn('保存'),
        on(
          v === 'broken'
            ? `$('#r-i').classList.add('is-error');` + add('#r-i', '<div class="el-form-item__error">查无此人</div>')
            : `$('#q-i').classList.add('is-error');` + add('#q-i', '<div class="el-form-item__error">必须大于0</div>'),
        ),
      ),
    before: ['type "-5" into "出库数量"', 'type "周敏" into "领用人"', 'click "保存"'],
    say: [
      '出库数量应该报错',
      '数量输入框下面有错误提示',
      '预期：出库数量字段校验不通过',
      '出库数量那一栏标红了',
      '验证出库数量下方提示“必须大于0”',
      '请确认出库数量有校验提示',
      '出库数量这里应提示输入有误',
      '那么“出库数量”显示错误信息',
    ],
    refuse: ['领用人应该报错', '页面没有报错'],
  },
  {
    name: 'patient cards',
    kind: 'list',
    page: (v) =>
      vet(
        v,
        'Find a patient',
        btn('Search') +
          '<section><h2>Patients</h2><div id="out" class="row"></div></section><footer><ul><li>Privacy</li><li>Terms</li><li>Contact</li></ul></footer>',
        on(
          put(
            '#out',
            pick(v, ['Biscuit', 'Milo', 'Luna'], ['Pepper', 'Otis'], [])
              .map(
                (n) =>
                  `<div class="card"><h5 class="card-title">${n}</h5><p class="card-text">Dog, vaccinated</p></div>`,
              )
              .join('') || '<p class="text-muted">Nothing to show yet</p>',
          ),
        ),
      ),
    before: ['click "Search"'],
    say: [
      'the patients are displayed',
      'patient list is not empty',
      'I should see some patients',
      'Expected result: at least one patient is listed',
      'Then the search returns results',
      'check the patient cards have loaded',
      'there are entries under Patients',
      'Verify a list of patients is shown',
      'we get some results back',
    ],
    refuse: ['the patient list is empty', 'at least 10 patients are listed'],
  },
  {
    name: '库位列表有数据',
    kind: 'list',
    page: (v) =>
      wms(
        v,
        '库位列表',
        elBtn('查询') + `<div id="out">${elTable('库位|库区', [])}</div>`,
        on(put('#out', elTable('库位|库区', pick(v, ['A-01|常温', 'A-02|常温', 'C-11|冷藏'], ['B-07|冷冻'], [])))),
      ),
    before: ['click "查询"'],
    say: [
      '列表有数据',
      '库位列表不为空',
      '能查出库位',
      '预期结果：表格中至少有一条记录',
      '查询结果正常展示出来了',
      '确认表格里有内容',
      '应该能看到库位数据',
      '列表不是空的吧，检查一下',
      '查询后有数据返回',
    ],
    refuse: ['列表为空', '列表有8条数据'],
  },
  {
    name: 'booking dialog opens',
    kind: 'dialog',
    page: (v) =>
      vet(
        v,
        'Diary',
        btn('Book appointment') +
          `<div class="modal" id="m" role="dialog" aria-modal="true" aria-labelledby="t" hidden><h5 class="modal-title" id="t">Book appointment</h5>${field('p', 'Pet')}${btn('Cancel', 'x')}</div><p id="out"></p>`,
        on(v === 'broken' ? put('#out', 'Book appointment: loading…') : `$('#m').hidden=false`),
      ),
    before: ['click "Book appointment"'],
    say: [
      'the Book appointment dialog opens',
      'a popup appears',
      'Expected: booking modal is displayed',
      'Then the "Book appointment" window should be open',
      'verify a dialog titled Book appointment is shown',
      'the modal comes up',
      'it should pop up the appointment dialog',
      'check that the dailog opened',
      'A dialog box is now visible.',
    ],
    refuse: ['the dialog is closed', 'the Delete patient dialog opens'],
  },
  {
    name: '编辑弹窗关闭',
    kind: 'dialog',
    page: (v) =>
      wms(
        v,
        '货主资料',
        elBtn('编辑') +
          `<div class="el-dialog" id="m" hidden><div class="el-dialog__header"><span class="el-dialog__title">编辑货主</span></div><div class="el-dialog__body">${elField('n', '货主名称')}</div>${elBtn('取消', 'x')}</div>${v === 'changed' ? '<p>如需编辑货主，请先联系主管</p>' : ''}`,
        on(`$('#m').hidden=false`) + on(v === 'broken' ? `$('#n').value=''` : `$('#m').hidden=true`, 'x'),
      ),
    before: ['click "编辑"', 'click "取消"'],
    say: [
      '弹窗关闭',
      '编辑货主对话框应该消失',
      '预期结果：弹框被关掉',
      '确认编辑窗口已经关了',
      '弹窗不再显示',
      '那么“编辑货主”弹窗应当关闭',
      '对话框没了',
      '检查模态框是否已关闭',
    ],
    refuse: ['编辑货主弹窗打开了', '弹窗仍然显示'],
  },
  {
    name: 'actions dropdown',
    kind: 'menu',
    page: (v) =>
      vet(
        v,
        'Biscuit',
        `<div class="dropdown"><button id="go" class="btn dropdown-toggle" aria-haspopup="true" aria-expanded="false">Actions</button><div class="dropdown-menu" id="m"><a class="dropdown-item" href="#/print">Print record</a><a class="dropdown-item" href="#/archive">Archive</a>${v === 'changed' ? '<a class="dropdown-item" href="#/share">Share</a>' : ''}</div></div><p>Use Print record to make a paper copy.</p>`,
        on(
          v === 'broken'
            ? `$('#go').classList.add('active')`
            : `$('#m').classList.add('show');$('#go').setAttribute('aria-expanded','true')`,
        ),
      ),
    before: ['click "Actions"'],
    say: [
      'the menu expands',
      'Actions dropdown is open',
      'Expected: the Actions menu is displayed',
      'Then the drop-down should open',
      'the actions list drops down',
      'verify that Actions is expanded',
      'I can see the menu options now',
      'a dropdown menu shows up',
    ],
    refuse: ['the Actions menu is collapsed', 'a Print record dialog opens'],
  },
  {
    name: '扫码框获得焦点',
    kind: 'focus',
    page: (v) =>
      wms(
        v,
        '扫码上架',
        elBtn('下一件') +
          (v === 'changed' ? elField('b', '批次') : '') +
          elField('c', '商品条码') +
          elField('l', '目标库位'),
        on(`$('#${v === 'broken' ? 'l' : 'c'}').focus()`),
      ),
    before: ['click "下一件"'],
    say: [
      '商品条码输入框获得焦点',
      '光标在商品条码里',
      '预期：焦点自动定位到条码框',
      '光标应该跳到条码输入框',
      '确认商品条码处于聚焦状态',
      '焦点落在“商品条码”上',
      '请检查光标是否停在商品条码一栏',
      'the 商品条码 field has focus',
    ],
    refuse: ['光标在目标库位里'],
  },
  {
    name: 'one more vaccination',
    kind: 'rowsChanged',
    page: (v) =>
      vet(
        v,
        'Vaccinations',
        field('n', 'Vaccine') +
          btn('Add') +
          table(
            'Vaccine|Vet',
            pick(
              v,
              ['Rabies|Dr Oke', 'Parvo|Dr Lund'],
              ['Rabies|Dr Oke', 'Parvo|Dr Oke', 'Distemper|Dr Amin', 'Kennel cough|Dr Amin'],
              ['Rabies|Dr Oke', 'Parvo|Dr Lund'],
            ),
          ) +
          '<div id="out"></div>',
        on(
          put('#out', '<div class="alert alert-success">Lepto added</div>') +
            (v === 'broken' ? '' : add('tbody', tr('Lepto|Dr Oke'))),
        ),
      ),
    before: ['type "Lepto" into "Vaccine"', 'click "Add"'],
    say: [
      'the table has one more row',
      'a new row is added',
      'Expected: number of vaccinations goes up by one',
      'Then the list should have grown by 1',
      'there is one more entry than before',
      'verify a record got added to the table',
      'row count +1',
      'one extra line in the vaccinations table',
    ],
    refuse: ['the table has one row fewer', 'two rows were added'],
  },
  {
    name: '删除后少一条',
    kind: 'rowsChanged',
    page: (v) =>
      wms(
        v,
        '拣货任务',
        elBtn('删除首条') +
          elTable('任务号|拣货员', [
            'JH01|王强',
            'JH02|李娜',
            'JH03|赵磊',
            ...(v === 'changed' ? ['JH04|孙悦', 'JH05|何平'] : []),
          ]) +
          '<div id="out"></div>',
        on(
          put('#out', '<div class="el-message el-message--success">删除成功</div>') +
            (v === 'broken' ? '' : `$('.el-table__row').remove()`),
        ),
      ),
    before: ['click "删除首条"'],
    say: [
      '列表少了一条',
      '表格行数减1',
      '预期结果：任务记录减少一条',
      '拣货任务比之前少一个',
      '确认表格少了一行',
      '数据条数应该比刚才少1',
      '那么列表中被移除一条记录',
      '删完应该少一行',
    ],
    refuse: ['列表新增一条', '列表条数不变'],
  },
  {
    name: 'billing page',
    kind: 'page',
    page: (v) =>
      vet(
        v,
        'Home',
        '<div id="out"><p>Welcome back. Open Billing to see what is owed.</p></div>',
        `addEventListener('hashchange',()=>{${v === 'broken' ? '' : `document.title='Billing | Fernhill Vets';` + put('h1', 'Billing') + put('#out', '<p>Three invoices are open.</p>')}})`,
      ),
    before: ['click "Billing"'],
    say: [
      'I should be on the billing page',
      'the Billing page opens',
      'Expected: user is taken to Billing',
      'Then I land on the Billing screen',
      'we are in billing now',
      'verify the page heading is Billing',
      'it navigates to the biling page',
      'Please confirm that the Billing page is displayed',
    ],
    refuse: ['I should be on the Patients page', 'I am still on the Home page'],
  },
  {
    name: 'Warenkorb total',
    kind: 'number',
    page: (v) =>
      doc(
        'de',
        'Warenkorb – Radhaus',
        `<h1>Warenkorb</h1>${v === 'changed' ? '<p class="promo">Winteraktion: 15 % auf Helme</p>' : ''}<dl><dt>Versand</dt><dd>4,90 €</dd><dt>Gesamtbetrag</dt><dd>${pick(v, '1.249,90 €', '1.318,00 €', '12.499,00 €')}</dd></dl><p>Ratenkauf ab 1.200,00 €</p>`,
        '',
      ),
    before: [],
    say: [
      'Gesamtbetrag is less than 1500',
      'the Gesamtbetrag should be between 1000 and 2000 euros',
      'Verify that Gesamtbetrag is not more than €1400',
      'Expected: Gesamtbetrag < 2000',
      'Gesamtbetrag stays under 1500 EUR',
      'Then the Gesamtbetrag is at most 1350',
      "check Gesamtbetrag doesn't exceed 5000",
      'Gesamtbetrag 不超过1500欧元',
    ],
    refuse: ['Gesamtbetrag is less than 2', 'Versand is at least 49'],
  },
  {
    name: '可用库存下限',
    kind: 'number',
    page: (v) =>
      wms(
        v,
        '库存概览',
        [
          ['在途库存', '3,600 件'],
          ['可用库存', pick(v, '1,280 件', '1,045 件', '128 件')],
          ['锁定库存', '42 件'],
        ]
          .map(
            ([a, b]) =>
              `<div class="el-card"><div class="el-statistic__head">${a}</div><div class="el-statistic__content">${b}</div></div>`,
          )
          .join(''),
      ),
    before: [],
    say: [
      '可用库存大于1000',
      '可用库存至少有1000件',
      '预期：可用库存不低于 500',
      '可用库存在1000到2000之间',
      '确认可用库存超过一千件',
      '可用库存>=1000',
      '可用库存不能少于800',
      '请验证可用库存在 1,000 件以上',
    ],
    refuse: ['可用库存小于100', '锁定库存至少100件'],
  },
  {
    name: 'next visit in a week',
    kind: 'date',
    page: (v) =>
      vet(
        v,
        'Visit summary',
        `<div class="card"><p><b>Reminder ends:</b> <span id="a"></span></p><p><b>Next visit:</b> <span id="b"></span></p><p><b>Registered:</b> ${v === 'changed' ? '9 June 2021' : '3 March 2020'}</p></div>`,
        `const f=(n)=>{const d=new Date();d.setDate(d.getDate()+n);return d.toLocaleDateString('en-GB',{day:'numeric',month:'long',year:'numeric'})};$('#a').textContent=f(7);$('#b').textContent=f(${v === 'broken' ? -2500 : 7})`,
      ),
    before: [],
    say: [
      'Next visit is in 7 days',
      'the next visit date should be in the future',
      'Expected: Next visit = today + 7 days',
      'Then the next visit is a week from today',
      'next visit is later than today',
      'verify Next visit is after 1 January 2024',
      'the next visit must not be in the past',
      'Next visit comes after the Registered date',
    ],
    refuse: ['Next visit is today', 'Registered is in the future'],
  },
  {
    name: 'invoice total',
    kind: 'sum',
    page: (v) =>
      vet(
        v,
        'Invoice',
        table(
          'Item|Qty|Amount',
          pick(
            v,
            ['Consultation|1|£45.00', 'Surgery|1|£1,120.50', 'Tablets|2|£18.20'],
            ['Consultation|1|£48.00', 'X-ray|2|£210.40'],
            ['Consultation|1|£45.00', 'Surgery|1|£1,120.50', 'Tablets|2|£18.20'],
          ),
        ).replace(
          '</table>',
          `<tfoot><tr><th colspan="2">Total</th><td>${pick(v, '£1,183.70', '£258.40', '£1,165.50')}</td></tr></tfoot></table>`,
        ),
      ),
    before: [],
    say: [
      'Total equals the sum of the Amount column',
      'the amounts add up to the total',
      'Expected: Total = sum of all line amounts',
      'Then the total should match the amounts added together',
      'add up the Amount column, it must be the same as Total',
      'verify the invoice total is the sum of its lines',
      'sum of amounts == total',
      'Please check that the line items tally with the Total',
    ],
    refuse: ['Total equals the sum of the Qty column'],
  },
  {
    name: '出库后库存减少',
    kind: 'change',
    page: (v) =>
      wms(
        v,
        '快速出库',
        `<p>当前库存：<b id="s">${v === 'changed' ? '1,002' : '86'}</b></p><p>安全库存：<b>${v === 'broken' ? 83 : 20}</b></p>` +
          elField('q', '数量') +
          elBtn('确认出库'),
        on(put('#s', pick(v, '83', '999', '89'))),
      ),
    before: ['type "3" into "数量"', 'click "确认出库"'],
    say: [
      '当前库存减少了3',
      '当前库存比之前少3',
      '预期结果：当前库存扣减 3',
      '当前库存应该变少了',
      '确认当前库存比出库前少了三个',
      '当前库存下降3',
      '那么当前库存等于原来的减3',
      '当前库存比刚才小',
    ],
    refuse: ['当前库存增加了3', '当前库存没有变化', '安全库存减少了3'],
  },
  {
    name: 'balance after payment',
    kind: 'change',
    page: (v) =>
      vet(
        v,
        'Account',
        `<dl><dt>Balance</dt><dd id="s">${v === 'changed' ? '£1,010.00' : '£140.00'}</dd><dt>Credit limit</dt><dd>£2,000.00</dd></dl>` +
          field('q', 'Payment') +
          btn('Take payment'),
        on(put('#s', pick(v, '£115.00', '£985.00', '£165.00'))),
      ),
    before: ['remember the Balance as oldBalance', 'type "25" into "Payment"', 'click "Take payment"'],
    say: [
      'the balance went down by 25',
      'Balance is 25 less than {oldBalance}',
      'Expected: Balance = {oldBalance} - 25',
      'the balance is lower than before',
      'Then the balance should have dropped by £25.00',
      'balance is less than the one I remembered',
      'verify Balance decreased by 25 pounds',
      'Balance < {oldBalance}',
      '25 was taken off the balance',
    ],
    refuse: ['the balance is unchanged', 'the balance went down by 20'],
  },
  {
    name: 'patients by weight',
    kind: 'order',
    page: (v) =>
      vet(
        v,
        'Weigh-ins',
        table('Pet|<button id="go">Weight</button>', ['Milo|9.5 kg', 'Rex|31 kg', 'Luna|4.2 kg', 'Otis|12 kg']),
        on(
          put(
            'tbody',
            pick(
              v,
              ['Rex|31 kg', 'Otis|12 kg', 'Milo|9.5 kg', 'Luna|4.2 kg'],
              ['Rex|30 kg', 'Milo|11 kg', 'Otis|11 kg', 'Luna|4 kg'],
              ['Milo|9.5 kg', 'Luna|4.2 kg', 'Rex|31 kg', 'Otis|12 kg'],
            )
              .map(tr)
              .join(''),
          ),
        ),
      ),
    before: ['click "Weight"'],
    say: [
      'sorted by weight, heaviest first',
      'the Weight column is in descending order',
      'Expected: pets are ordered by weight high to low',
      'Then the rows should be sorted by Weight descending',
      'weights go from largest to smallest',
      'weight desc',
      'verify the table is sorted on weight with the biggest at the top',
      'check the list is orderd by weight, decreasing',
    ],
    refuse: ['sorted by weight, lightest first', 'the pets are sorted by name A to Z'],
  },
  {
    name: '入库时间倒序',
    kind: 'order',
    page: (v) =>
      wms(
        v,
        '入库记录',
        elTable(
          '单号|入库日期',
          pick(
            v,
            ['RK12|2025/11/2', 'RK31|2025/10/15', 'RK07|2025/9/28'],
            ['RK40|2026/1/3', 'RK55|2025/12/30', 'RK12|2025/12/4', 'RK19|2025/2/1'],
            ['RK07|2025/9/28', 'RK12|2025/11/2', 'RK31|2025/10/15'],
          ),
        ),
      ),
    before: [],
    say: [
      '按入库日期倒序',
      '日期从新到旧排列',
      '预期结果：记录按入库日期降序显示',
      '列表按日期排序，最新的排最前面',
      '确认入库日期是由近到远排的',
      '入库日期这列是降序',
      '越晚入库的越靠前',
      '请检查是否按时间倒叙排列',
    ],
    refuse: ['按入库日期升序', '按单号从小到大排列'],
  },
  {
    name: 'only paid invoices',
    kind: 'every',
    page: (v) =>
      vet(
        v,
        'Invoices',
        '<label for="s">Show</label><select id="s"><option>All</option><option>Paid</option></select>' +
          table('Invoice|Status', ['F-1|Paid', 'F-2|Unpaid', 'F-3|Paid']),
        `$('#s').onchange=()=>{${put('tbody', pick(v, ['F-1|Paid', 'F-3|Paid'], ['F-1|Paid', 'F-3|Paid', 'F-8|Paid'], ['F-1|Paid', 'F-2|Unpaid', 'F-3|Paid']).map(tr).join(''))}}`,
      ),
    before: ['select "Paid" in "Show"'],
    say: [
      'every row has the status Paid',
      'only paid invoices are listed',
      'Expected: Status is "Paid" for all results',
      'Then none of the invoices should be Unpaid',
      'all of them are paid',
      'the Status column contains nothing but Paid',
      'no row has status Unpaid',
      'Verify each invoice in the table is marked Paid',
      "there isn't a single unpaid invoice in the list",
    ],
    refuse: ['every row has the status Unpaid', 'some invoices are Unpaid'],
  },
  {
    name: '导出库存',
    kind: 'download',
    page: (v) =>
      wms(
        v,
        '库存报表',
        elTable('商品|数量', ['瓦楞纸箱|320']) + elBtn('导出') + '<p>导出文件名：库存明细.csv</p>',
        on(
          `save(${pick(v, `'库存明细.csv','商品,数量\\n瓦楞纸箱,320'`, `'库存明细.csv','商品,数量\\n胶带,18\\n瓦楞纸箱,75'`, `'export.txt','请重新登录'`)})`,
        ),
      ),
    before: ['click "导出"'],
    say: [
      '下载的文件名是库存明细.csv',
      '导出的文件里包含“瓦楞纸箱”',
      '预期结果：下载一个csv文件',
      '文件名应包含库存明细',
      '确认导出内容里有瓦楞纸箱',
      '成功下载了 库存明细.csv',
      '导出文件的后缀是.csv',
      '打开下载的文件，里面应该能找到瓦楞纸箱',
    ],
    refuse: ['下载的文件名是入库记录.csv', '导出的文件包含“木托盘”'],
  },
  {
    name: 'discharged pet is gone',
    kind: 'absence',
    page: (v) =>
      vet(
        v,
        'On the ward',
        `<ul class="list-group"><li id="r" class="list-group-item">Marmalade</li><li class="list-group-item">Otis</li><li class="list-group-item">${v === 'changed' ? 'Pepper' : 'Luna'}</li></ul>` +
          btn('Discharge first'),
        on(v === 'broken' ? `$('ul.list-group').append($('#r'))` : `$('#r').remove()`),
      ),
    before: ['click "Discharge first"'],
    say: [
      'Marmalade is no longer listed',
      'Marmalade is gone',
      'Expected: "Marmalade" does not appear in the list',
      'Then I should not see Marmalade',
      'verify Marmalade has been removed from the ward list',
      'no more Marmalade',
      "the page doesn't show Marmalade any more",
      'Marmalade should have disappeared',
    ],
    refuse: ['Otiss is no longer listed', 'Otis is gone'],
  },
  {
    name: '收货信息里的城市',
    kind: 'place',
    page: (v) =>
      wms(
        v,
        '运单详情',
        [
          ['发货信息', v === 'broken' ? '杭州市滨江区' : '苏州市吴中区'],
          ['收货信息', pick(v, '杭州市滨江区', '杭州市西湖区', '苏州市吴中区')],
        ]
          .map(
            ([a, b]) =>
              `<div class="el-card"><div class="el-card__header">${a}</div><div class="el-card__body"><p>${b}</p></div></div>`,
          )
          .join('') + (v === 'changed' ? '<p>杭州市内次日达</p>' : ''),
      ),
    before: [],
    say: [
      '收货信息里显示杭州市',
      '收货信息卡片包含“杭州”',
      '预期：收货信息区域出现杭州市',
      '在收货信息那块能看到杭州',
      '确认杭州市写在收货信息下面',
      '发货信息中有苏州市',
      '“苏州”应该出现在发货信息模块',
      '请核对收货信息一栏含有杭州市',
    ],
    refuse: ['发货信息里显示杭州市', '收货信息里有苏州'],
  },
  {
    name: 'lab reference follows',
    kind: 'remembered',
    page: (v) => {
      const n = v === 'changed' ? 'LAB-90417' : 'LAB-20583';
      return vet(
        v,
        'Lab request',
        `<div id="out"><p>Reference: <b>${n}</b></p>${btn('Send to lab')}</div>`,
        on(
          put(
            '#out',
            '<h2>Queue</h2>' + table('Sample|Test', ['LAB-10022|Urine', `${v === 'broken' ? 'LAB-20538' : n}|Blood`]),
          ),
        ),
      );
    },
    before: ['remember the Reference as labRef', 'click "Send to lab"'],
    say: [
      '{labRef} is in the queue',
      'the table contains {labRef}',
      'I should see that reference in the list',
      'Expected: the remembered reference is displayed',
      'Then the Sample column includes {labRef}',
      'the reference from earlier shows up in the table',
      'the row for {labRef} says Blood',
      'verify there is a row with labRef',
    ],
    refuse: ['{labRef} is not listed', 'the row for {labRef} says Urine'],
  },
  {
    name: 'unique owner email',
    kind: 'madeUp',
    page: (v) => vet(v, 'New owner', field('n', 'Full name') + field('e', 'Email address', 'type="email"')),
    before: [],
    field: '#e',
    differs: true,
    fits: (x) => /^[^@\s]+@([\w-]+\.)*example\.(com|org|net)$/.test(x),
    say: [
      'type a unique email into Email address',
      'enter a random email',
      'fill the email with a freshly generated address',
      'When I enter a unique email address',
      'Email address: any random one',
      'please put in an email that has never been used before',
      'generate a random e-mail for the email field',
      'use a new email every run in Email address',
    ],
    refuse: ['type a random number into Fax'],
  },
  {
    name: '三天后到货',
    kind: 'madeUp',
    page: (v) => wms(v, '到货预约', elField('n', '车牌号') + elField('d', '预计到货日期', 'placeholder="YYYY-MM-DD"')),
    before: [],
    field: '#d',
    fits: (x) => x === day(3),
    say: [
      '预计到货日期填三天后',
      '到货日期输入3天后的日期',
      '把预计到货日期设为大后天',
      '预计到货日期：今天+3天',
      '请在到货日期里填上三天以后',
      '日期写今天往后推3天',
      '在预计到货日期中输入三天之后那天',
      '预计到货日期选3天后',
    ],
    refuse: ['发票日期填明天'],
  },
  {
    name: 'booking number',
    kind: 'remember',
    page: (v) =>
      vet(
        v,
        'Booked',
        `<div class="alert alert-success">Thanks! Your booking number is <strong>${v === 'changed' ? 'BK-88120' : 'BK-40917'}</strong>. Call 01632 960111 to change it.</div>`,
      ),
    before: [],
    value: 'BK-40917',
    say: [
      'remember the booking number as bookingNo',
      'note down the booking number',
      'save the booking number for later',
      'Store the booking number in a variable called booking',
      'keep the booking no., we need it later',
      'And I remember the booking number as "ref"',
      'capture booking number -> bk',
      'please make a note of the booking number shown',
    ],
    refuse: ['remember the invoice total as total'],
  },
  {
    name: '记下入库单号',
    kind: 'remember',
    page: (v) =>
      wms(
        v,
        '入库单详情',
        `<table class="el-descriptions__table"><tr><td class="el-descriptions__label">入库单号</td><td class="el-descriptions__content">${v === 'changed' ? 'RK20260102007' : 'RK20251103015'}</td><td class="el-descriptions__label">经办人</td><td class="el-descriptions__content">周敏</td></tr></table>`,
      ),
    before: [],
    value: 'RK20251103015',
    say: [
      '把单号记下来',
      '记住入库单号',
      '记录入库单号为 rkNo',
      '保存一下入库单号，后面要用',
      '将页面上的入库单号存为变量 no',
      '请记下这个入库单号',
      '获取入库单号并记为单号A',
      '入库单号先记着',
    ],
    refuse: ['记住快递费用'],
  },
];
