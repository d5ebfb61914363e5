// Model-written. A school office (Ant-like), a fleet desk (divs with ARIA roles) and a French wine shop.
const pick = (v, sound, changed, broken) => ({ sound, changed, broken })[v];
const css = `body{font:14px sans-serif;margin:16px}[hidden]{display:none!important}a{margin-right:12px}td,th{padding:4px 12px}
[role=row],.line{display:flex}[role=row]>*,.line>*{width:150px;padding:4px}.line.top{font-weight:bold}.tile,.ant-card{border:1px solid #ddd;padding:8px;margin:8px 0}
.ant-form-item,.ctl{margin:10px 0}.ant-form-item-explain-error,.note.bad{color:#e02020}.ant-input-status-error{border-color:#e02020}
.snack,.ant-message{position:fixed;top:8px;right:8px;padding:10px;border:1px solid #ccc}.snack.bad{background:#c62828;color:#fff}.snack.good{background:#2e7d32;color:#fff}.ant-message-success{color:#389e0d}.ant-message-error{color:#e02020}
.ant-modal-wrap{position:fixed;inset:0;background:#0006}.ant-modal{background:#fff;width:400px;margin:120px auto;padding:16px}`;
const doc = (lang, title, body, js = '') =>
  `<!doctype html><html lang="${lang}"><head><meta charset="utf-8"><title>${title}</title><style>${css}</style></head><body>${body}<script>const $=(s)=>document.querySelector(s);
const save=(n,t)=>{const a=document.createElement('a');a.href=URL.createObjectURL(new Blob([t],{type:'text/csv'}));a.download=n;a.click()};${js}</script></body></html>`;
const fleet = (v, h, body, js) =>
  doc(
    'en-US',
    `Roadwise · ${h}`,
    `<div role="navigation"><a href="#vehicles">Vehicles</a><a href="#drivers">Drivers</a><a href="#fuel">Fuel log</a></div>${v === 'changed' ? '<div class="tile">New: track tolls from your phone</div>' : ''}<div role="main"><div role="heading" aria-level="1" style="font-size:24px">${h}</div>${body}</div><div id="toast"></div>${v === 'changed' ? '<footer><a href="#kb">Engine error codes explained</a></footer>' : ''}`,
    js,
  );
const school = (v, h, body, js) =>
  doc(
    'zh-CN',
    '明德教务系统',
    `<header class="ant-layout-header"><a href="#/students">学生管理</a><a href="#/scores">成绩查询</a><a href="#/fees">缴费记录</a>${v === 'changed' ? '<a href="#/faq">登录失败或报错怎么办</a>' : ''}</header>${v === 'changed' ? '<div class="ant-alert ant-alert-info">寒假自1月20日开始</div>' : ''}<main class="ant-layout-content"><h1 class="ant-typography">${h}</h1>${body}</main><div id="toast"></div>`,
    js,
  );
const cells = (r, open, close) =>
  r
    .split('|')
    .map((c) => open + c + close)
    .join('');
const gridRow = (r) => `<div role="row">${cells(r, '<div role="gridcell">', '</div>')}</div>`;
const grid = (head, rows) =>
  `<div role="grid"><div role="row">${cells(head, '<div role="columnheader">', '</div>')}</div><div role="rowgroup" id="rows">${rows.map(gridRow).join('')}</div></div>`;
const lines = (head, rows) =>
  `<div class="sheet"><div class="line top">${cells(head, '<span>', '</span>')}</div>${rows.map((r) => `<div class="line">${cells(r, '<span>', '</span>')}</div>`).join('')}</div>`;
const antRow = (r) => `<tr class="ant-table-row">${cells(r, '<td class="ant-table-cell">', '</td>')}</tr>`;
const antTable = (head, rows) =>
  `<div class="ant-table"><table><thead class="ant-table-thead"><tr>${cells(head, '<th class="ant-table-cell">', '</th>')}</tr></thead><tbody class="ant-table-tbody" id="rows"><tr aria-hidden="true" class="ant-table-measure-row" style="height:0">${head
    .split('|')
    .map(() => '<td style="padding:0"></td>')
    .join(
      '',
    )}</tr>${rows.map(antRow).join('') || '<tr class="ant-table-placeholder"><td colspan="3"><div class="ant-empty">暂无数据</div></td></tr>'}</tbody></table></div>`;
const ctl = (id, label, more = '') =>
  `<div class="ctl" id="${id}-w"><span id="${id}-l">${label}</span> <input id="${id}" aria-labelledby="${id}-l" ${more}></div>`;
const item = (id, label, more = '') =>
  `<div class="ant-form-item"><div class="ant-form-item-label"><label for="${id}">${label}</label></div><div class="ant-form-item-control" id="${id}-w"><input class="ant-input" id="${id}" ${more}></div></div>`;
const btn = (label, id = 'go') => `<button type="button" id="${id}">${label}</button>`;
const antBtn = (label, id = 'go') => `<button type="button" class="ant-btn" id="${id}"><span>${label}</span></button>`;
const on = (js, id = 'go') => `$('#${id}').onclick=()=>{${js}};`;
const put = (sel, html) => `$('${sel}').innerHTML=${JSON.stringify(html)};`;
const add = (sel, html) => `$('${sel}').insertAdjacentHTML('beforeend',${JSON.stringify(html)});`;
const message = (type, text) =>
  put(
    '#toast',
    `<div class="ant-message"><div class="ant-message-custom-content ant-message-${type}">${text}</div></div>`,
  );

export const situations = [
  {
    name: 'odometer update',
    kind: 'noErrors',
    page: (v) =>
      fleet(
        v,
        'Van 12',
        ctl('o', 'Odometer') + btn('Update'),
        on(
          pick(
            v,
            '',
            put('#toast', '<div class="snack good" role="status">Reading stored</div>'),
            put('#toast', '<div class="snack bad">Hmm, that did not go through</div>'),
          ),
        ),
      ),
    before: ['type "48210" into "Odometer"', 'click "Update"'],
    say: [
      'it should not throw any errors',
      'Ensure the user gets no error toast',
      'zero errors on screen',
      'Result: no error or failure message',
      'And no errors are shown',
      "I don't expect to see an error here",
      'could you check there is no sign of an error?',
      'page shows no error msgs',
    ],
    refuse: ['an error toast pops up'],
  },
  {
    name: '家长手机号校验',
    kind: 'fieldError',
    page: (v) =>
      school(
        v,
        '学生登记',
        item('n', '学生姓名') + item('p', '家长手机号') + antBtn('登记'),
        on(
          (v === 'broken'
            ? ''
            : `$('#p').classList.add('ant-input-status-error');` +
              add(
                '#p-w',
                `<div class="ant-form-item-explain-error">${v === 'changed' ? '请填写11位号码' : '号码位数不对'}</div>`,
              )) +
            `$('#n').classList.add('ant-input-status-error');` +
            add('#n-w', '<div class="ant-form-item-explain-error">请填写姓名</div>'),
        ),
      ),
    before: ['type "1380" into "家长手机号"', 'click "登记"'],
    say: [
      '家长手机号提示错误',
      '手机号下方出现红字提示',
      '期望：家长手机号校验失败',
      '手机号那里得有个报错',
      '断言家长手机号字段存在错误提示',
      '麻烦看一下手机号是不是报错了，应该报',
      '则家长手机号被标记为不合法',
      '家长电话一栏显示校验信息',
    ],
    refuse: ['学生姓名没有报错', '表单没有任何错误'],
  },
  {
    name: 'trips load',
    kind: 'list',
    page: (v) =>
      fleet(
        v,
        'Trips',
        btn('Load trips') + grid('Route|Miles', []) + '<p id="n"></p>',
        on(
          put(
            '#rows',
            pick(
              v,
              ['Reno to Elko|289', 'Elko to Ely|188'],
              ['Boise to Nampa|21', 'Nampa to Bend|298', 'Bend to Salem|131'],
              [],
            )
              .map(gridRow)
              .join(''),
          ) + put('#n', 'Trips loaded'),
        ),
      ),
    before: ['click "Load trips"'],
    say: [
      'the grid has data',
      'trips show up in the table',
      'Ensure the trip list is populated',
      'there should be at least one row',
      "the table isn't blank",
      'Then one or more trips are listed',
      'Expected - trip records are visible in the grid',
      'got some rows in there',
    ],
    refuse: ['no trips are listed', 'the grid has exactly 7 rows'],
  },
  {
    name: '退课确认框',
    kind: 'dialog',
    page: (v) =>
      school(
        v,
        '我的选课',
        '<p>线性代数（退课确认后不可恢复）</p>' +
          antBtn('退课') +
          `<div class="ant-modal-wrap" id="m" hidden><div class="ant-modal" role="dialog"><div class="ant-modal-title">退课确认</div><div class="ant-modal-body">确定退出这门课吗？</div>${antBtn('确 定', 'ok')}</div></div>`,
        on(v === 'broken' ? message('success', '退课确认已完成') : `$('#m').hidden=false`),
      ),
    before: ['click "退课"'],
    say: [
      '弹出退课确认框',
      '应该有个弹窗出来',
      '期望：出现二次确认对话框',
      '“退课确认”弹窗已打开',
      '系统弹框让我确认',
      '则显示确认弹窗',
      '校验退课确认窗口正常弹出',
      '会跳出一个对话框',
    ],
    refuse: ['弹窗已关闭', '弹出选课成功对话框'],
  },
  {
    name: 'assign dialog closes',
    kind: 'dialog',
    page: (v) =>
      fleet(
        v,
        'Van 12',
        btn('Assign') + `<dialog id="m"><h2>Assign driver</h2>${ctl('d', 'Driver')}${btn('Done', 'x')}</dialog>`,
        on(`$('#m').showModal()`) +
          on(
            (v === 'broken' ? '' : `$('#m').close();`) +
              (v === 'sound' ? '' : put('#toast', '<div class="snack good">Assign driver: done</div>')),
            'x',
          ),
      ),
    before: ['click "Assign"', 'type "Joy Tan" into "Driver"', 'click "Done"'],
    say: [
      'the dialog goes away',
      'Assign driver popup is dismissed',
      'Ensure the modal is no longer open',
      'And the dialog should close',
      'Result: the Assign driver window closes',
      'popup closed',
      "the modal shouldn't be showing anymore",
      'confirm the dialog has dissapeared',
    ],
    refuse: ['the Assign driver dialog is open'],
  },
  {
    name: '侧栏子菜单',
    kind: 'menu',
    page: (v) =>
      school(
        v,
        '工作台',
        `<ul class="ant-menu" role="menu"><li class="ant-menu-submenu" role="none"><div role="menuitem" tabindex="0" id="go" aria-expanded="false" aria-controls="m">教学安排</div><ul id="m" class="ant-menu-sub" role="menu" hidden><li role="menuitem">课表</li><li role="menuitem">考场</li></ul></li><li role="none"><div role="menuitem" id="b" aria-expanded="false">系统设置</div><ul id="k" role="menu" hidden><li role="menuitem">账号</li></ul></li></ul>`,
        on(
          v === 'broken'
            ? `$('#k').hidden=false;$('#b').ariaExpanded='true'`
            : `$('#m').hidden=false;$('#go').ariaExpanded='true'`,
        ),
      ),
    before: ['click "教学安排"'],
    say: [
      '教学安排菜单展开',
      '教学安排下面的子菜单显示出来了',
      '期望：“教学安排”处于展开状态',
      '教学安排已经打开了下级菜单',
      '则教学安排的二级菜单可见',
      '校验教学安排被展开',
      '教学安排那个菜单应该是开着的',
      '系统设置菜单保持收起',
    ],
    refuse: ['系统设置菜单展开', '教学安排菜单收起了'],
  },
  {
    name: 'cursor in plate',
    kind: 'focus',
    page: (v) =>
      fleet(
        v,
        'Add vehicle',
        ctl('m', 'Make') + ctl('p', 'License plate') + btn('Continue'),
        on(v === 'broken' ? `$('#p').style.outline='2px solid #36f'` : `$('#p').focus()`),
      ),
    before: ['type "Ford" into "Make"', 'click "Continue"'],
    say: [
      'License plate has focus',
      'the cursor jumps to the plate field',
      'Ensure focus moves to License plate',
      'the license plate input is focused',
      'And the caret is in the License plate box',
      'focus is on licence plate',
      'Result: License plate becomes the active field',
      'cursor should be sitting in the plate box',
    ],
    refuse: ['Make has focus'],
  },
  {
    name: '新增社团',
    kind: 'rowsChanged',
    page: (v) =>
      school(
        v,
        '社团列表',
        item('n', '社团名称') + antBtn('新增') + antTable('名称|人数', v === 'changed' ? [] : ['合唱团|40', '棋社|18']),
        on(
          `$('.ant-table-placeholder')?.remove();` +
            (v === 'broken' ? `$('#rows').lastChild.remove();` : '') +
            add('#rows', antRow('话剧社|0')) +
            message('success', '已新增'),
        ),
      ),
    before: ['type "话剧社" into "社团名称"', 'click "新增"'],
    say: [
      '列表新增一条',
      '表格里多了一行',
      '期望：社团数量加1',
      '记录数比原来多一条',
      '则列表条数增加1',
      '应该多出来一个社团',
      '校验表格行数+1',
      '社团列表比新增前多1条数据',
    ],
    refuse: ['列表少了一条', '列表多了三条'],
  },
  {
    name: '进入成绩查询',
    kind: 'page',
    page: (v) =>
      school(
        v,
        '工作台',
        '<div id="out">常用功能：成绩查询、缴费记录</div>',
        `addEventListener('hashchange',()=>{${v === 'broken' ? `history.replaceState(null,'','#/403');` + put('h1', '无权访问') + put('#out', '如需使用成绩查询，请联系教务处') : put('h1', '成绩查询') + put('#out', antTable('科目|分数', ['语文|91']))}})`,
      ),
    before: ['click "成绩查询"'],
    say: [
      '跳转到成绩查询页面',
      '当前在成绩查询页',
      '期望：进入“成绩查询”界面',
      '现在应该到查成绩的页面了',
      '则页面切换至成绩查询',
      '校验已打开成绩查询页',
      '地址里包含 scores',
      '成功来到成绩查询',
    ],
    refuse: ['当前在缴费记录页面', '仍停留在工作台'],
  },
  {
    name: 'fuel economy band',
    kind: 'number',
    page: (v) =>
      fleet(
        v,
        'This month',
        [
          ['Target', '25 mpg'],
          ['Average economy', pick(v, '24.6 mpg', '27 mpg', '2.46 mpg')],
          ['Fuel spend', '$3,480.15'],
        ]
          .map(([a, b]) => `<div class="tile"><div style="font-size:26px">${b}</div><small>${a}</small></div>`)
          .join(''),
      ),
    before: [],
    say: [
      'average economy is between 20 and 30',
      'Average economy is at least 20 mpg',
      'Ensure average economy is above 15',
      'the economy figure is no lower than 22',
      'Average economy >= 24',
      'And the average economy should be in the range 20-30 mpg',
      'avg economy over twenty',
      'Result: Average economy is 18 or more',
    ],
    refuse: ['Fuel spend is below $100', 'Average economy is more than 25'],
  },
  {
    name: 'prix du panier',
    kind: 'number',
    page: (v) =>
      doc(
        'fr',
        'Panier – Cave Morel',
        `<h1>Panier</h1><p>Livraison : <b>9,50 €</b></p><p>Montant total : <b>${pick(v, '2\u202f340,50', '2\u202f105,00', '234,05')}\u00a0€</b></p><p>Plafond de la carte : <b>2\u202f500,00 €</b></p>`,
      ),
    before: [],
    say: [
      'Montant total is more than 2000',
      'Montant total should be at least 1000 euros',
      'Ensure Montant total lies between 2000 and 2500',
      'Montant total > 999',
      'the Montant total is not below €2100',
      'Montant total 大于两千',
      'Montant total 不少于 1500',
    ],
    refuse: ['Montant total is under 400', 'Livraison is more than 100'],
  },
  {
    name: '缴费日期是今天',
    kind: 'date',
    page: (v) =>
      school(
        v,
        '缴费回执',
        `<div class="ant-card"><div><span>缴费日期：</span><span id="a"></span></div><div><span>打印日期：</span><span id="b"></span></div><div><span>金额：</span><span>¥${v === 'changed' ? '960' : '1,200'}</span></div></div>`,
        `const f=(d)=>d.getFullYear()+'年'+(d.getMonth()+1)+'月'+d.getDate()+'日';$('#b').textContent=f(new Date());$('#a').textContent=${v === 'broken' ? `'1970年1月1日'` : 'f(new Date())'}`,
      ),
    before: [],
    say: [
      '缴费日期是今天',
      '缴费日期应为当天',
      '期望：缴费日期等于当前日期',
      '缴费日期不早于昨天',
      '校验缴费日期晚于2024年1月1日',
      '缴费日期和打印日期是同一天',
      '缴费日期显示的是今天的日子',
      '缴费日期在最近7天内',
    ],
    refuse: ['缴费日期是明天', '打印日期早于2020年1月1日'],
  },
  {
    name: '总学分',
    kind: 'sum',
    page: (v) =>
      school(
        v,
        '本学期课程',
        antTable(
          '课程|学时|学分',
          v === 'changed' ? ['物理|64|4', '书法|16|0.5'] : ['高数|80|5', '英语|48|3', '体育|24|1.5'],
        ) + `<p>总学分：${pick(v, 9.5, 4.5, 9)}</p><p>学分上限：${v === 'broken' ? 9.5 : 25}</p>`,
      ),
    before: [],
    say: [
      '总学分等于学分列之和',
      '各门课的学分加起来等于总学分',
      '期望：总学分=每行学分的合计',
      '把学分加一下，应该和总学分一致',
      '校验总学分是表格中学分的总和',
      '学分列求和后与总学分相同',
      '则总学分为所有课程学分相加的结果',
      '总学分跟各科学分累加对得上',
    ],
    refuse: ['总学分等于学时列之和', '学分上限等于学分列之和'],
  },
  {
    name: 'available vans go up',
    kind: 'change',
    page: (v) =>
      fleet(
        v,
        'Yard',
        `<div class="tile"><span>Available</span> <b id="a">${v === 'changed' ? 19 : 7}</b></div><div class="tile"><span>In the shop</span> <b id="b">8</b></div>` +
          btn('Return van'),
        on(v === 'broken' ? put('#b', '9') : put('#a', v === 'changed' ? '20' : '8')),
      ),
    before: ['click "Return van"'],
    say: [
      'Available goes up by 1',
      'the Available count is one higher than before',
      'Ensure Available is incremented by one',
      'Available has increased',
      'And Available should be greater than it was',
      'Available +1',
      'In the shop stays the same',
      'Result: the In the shop number is unchanged',
    ],
    refuse: ['Available goes down by 1', 'Available did not change'],
  },
  {
    name: '取消充值余额不变',
    kind: 'change',
    page: (v) =>
      school(
        v,
        '校园卡',
        `<div class="ant-statistic"><div class="ant-statistic-title">卡内余额</div><div class="ant-statistic-content"><span>¥</span><span id="a">${v === 'changed' ? '12' : '208'}</span><span>.50</span></div></div>` +
          item('n', '充值金额') +
          antBtn('取消充值'),
        on(`$('#n').value='';` + (v === 'broken' ? put('#a', '258') : '')),
      ),
    before: ['remember the 卡内余额 as balance', 'type "50" into "充值金额"', 'click "取消充值"'],
    say: [
      '卡内余额不变',
      '余额还是{balance}',
      '期望：卡内余额与之前一致',
      '余额跟刚才记的一样',
      '校验卡内余额等于{balance}',
      '卡内余额没有增加',
      '则余额保持原值',
      '余额不应该有变动',
    ],
    refuse: ['卡内余额增加了50', '卡内余额小于{balance}'],
  },
  {
    name: 'drivers by name',
    kind: 'order',
    page: (v) =>
      fleet(
        v,
        'Drivers',
        btn('Sort by name') + `<div id="out">${lines('Name|Trips', ['Omar|4', 'Bea|12', 'Zoe|7'])}</div>`,
        on(
          put(
            '#out',
            lines(
              'Name|Trips',
              pick(
                v,
                ['Bea|12', 'de Wit|3', 'Omar|4', 'Zoe|7'],
                ['Abe|1', 'Émile|9', 'Finn|2', 'Yara|5'],
                ['Bea|12', 'Omar|4', 'Zoe|7', 'de Wit|3'],
              ),
            ),
          ),
        ),
      ),
    before: ['click "Sort by name"'],
    say: [
      'names are in alphabetical order',
      'drivers sorted A-Z',
      'Ensure the Name column is ascending',
      'the list goes from A to Z by name',
      'And the drivers should be listed alphabetically',
      'Result: rows ordered by Name (asc)',
      'its alphabetized by name',
      'check the sort: name, ascending',
    ],
    refuse: ['names are sorted Z to A', 'sorted by Trips, most first'],
  },
  {
    name: '及格名单',
    kind: 'every',
    page: (v) =>
      school(
        v,
        '考试成绩',
        '<label><input type="checkbox" id="go">只看及格</label>' +
          `<div id="out">${antTable('姓名|分数', ['林一|88', '吴桐|47', '许诺|100'])}</div>`,
        on(
          put(
            '#out',
            antTable(
              '姓名|分数',
              pick(v, ['林一|88', '许诺|100', '高远|60'], ['陈果|73', '许诺|95'], ['林一|88', '吴桐|7', '许诺|100']),
            ),
          ),
        ),
      ),
    before: ['tick "只看及格"'],
    say: [
      '每一行的分数都不低于60',
      '所有人的分数都大于等于60',
      '期望：列表中没有分数低于60的学生',
      '分数全在60到100之间',
      '校验分数列均>=60',
      '不存在60分以下的记录',
      '则每条数据的分数至少为60',
      '表里个个都是60分及以上',
    ],
    refuse: ['所有人的分数都大于80', '有学生的分数低于60'],
  },
  {
    name: 'some vehicles are due',
    kind: 'every',
    page: (v) =>
      fleet(
        v,
        'Service board',
        '<p>Legend: Ready, Overdue</p>' +
          grid(
            'Vehicle|State',
            pick(
              v,
              ['Van 3|Ready', 'Van 9|Overdue', 'Truck 1|Ready'],
              ['Van 2|Overdue', 'Van 4|Overdue', 'Van 5|Ready'],
              ['Van 3|Ready', 'Van 9|Ready', 'Truck 1|Ready'],
            ),
          ),
      ),
    before: [],
    say: [
      'some vehicles are Overdue',
      'at least one row has the state Overdue',
      'Ensure the State column includes an Overdue',
      'there is an overdue vehicle in the grid',
      'not all rows are Ready',
      'And one or more vehicles should have State "Overdue"',
      'any row with Overdue is enough, there must be one',
    ],
    refuse: ['all vehicles are Ready', 'none of the rows is Overdue'],
  },
  {
    name: 'fuel export content',
    kind: 'download',
    page: (v) =>
      fleet(
        v,
        'Fuel log',
        grid('Station|Gallons', ['Sinclair Elko|18.2']) + btn('Export'),
        on(
          `save('fuel-log-${v === 'changed' ? '0412' : '0307'}.csv','Station,Gallons\\n${pick(v, 'Sinclair Elko,18.2', 'Shell Ely,9\\nSinclair Elko,20', '')}')`,
        ),
      ),
    before: ['click "Export"'],
    say: [
      'the downloaded file contains Sinclair Elko',
      'the CSV has "Sinclair Elko" in it',
      'Ensure the export includes Sinclair',
      'And the file should mention Sinclair Elko',
      'Sinclair Elko is in the download',
      'open the exported file and look for "Sinclair Elko", it must be there',
      'Result: file contents include the text Sinclair Elko',
      'export lists Sinclair Elko',
    ],
    refuse: ['the downloaded file is called trips.csv', 'the file contains Texaco Reno'],
  },
  {
    name: '转出后不在名单',
    kind: 'absence',
    page: (v) =>
      school(
        v,
        '三年二班',
        antBtn('转出首位') +
          antTable('姓名|学号', ['欧阳晨曦|2301', '马骁|2302', v === 'changed' ? '唐果|2309' : '宋佳怡|2303']),
        on(message('success', '操作成功') + (v === 'broken' ? '' : `$('.ant-table-row').remove()`)),
      ),
    before: ['click "转出首位"'],
    say: [
      '欧阳晨曦不在列表里了',
      '看不到欧阳晨曦',
      '期望：名单中不再显示“欧阳晨曦”',
      '欧阳晨曦这条记录已被移除',
      '校验页面不包含欧阳晨曦',
      '表格里没有学号2301',
      '则欧阳晨曦从表格中消失',
      '应该找不到欧阳晨曦了',
    ],
    refuse: ['马骁不在列表里', '宋佳仪不在列表里'],
  },
  {
    name: 'status in one row',
    kind: 'place',
    page: (v) =>
      fleet(
        v,
        'Dispatch',
        lines(
          'Driver|Depot|Status',
          pick(
            v,
            ['Joy Tan|Reno|On break', 'Omar Diaz|Elko|Driving'],
            ['Al Roy|Ely|On break', 'Omar Diaz|Elko|Driving', 'Joy Tan|Reno|On break'],
            ['Joy Tan|Reno|Driving', 'Omar Diaz|Elko|On break'],
          ),
        ),
      ),
    before: [],
    say: [
      'the row for Joy Tan says On break',
      "Joy Tan's status is On break",
      'Ensure "On break" is shown next to Joy Tan',
      'Omar Diaz is marked Driving',
      'And the Status of Omar Diaz should be "Driving"',
      'Joy Tan -> On break',
      'in the Omar Diaz line I see Driving',
      'Result: Status column shows On break for Joy Tan',
    ],
    refuse: ['the row for Joy Tan says Driving', "Omar Diaz's depot is Reno"],
  },
  {
    name: '报名号带到准考证',
    kind: 'remembered',
    page: (v) => {
      const n = v === 'changed' ? 'BM770315' : 'BM250841';
      return school(
        v,
        '竞赛报名',
        `<div id="out"><p>报名号：<b>${n}</b></p>${antBtn('查看准考证')}</div>`,
        on(
          put(
            '#out',
            `<div class="ant-card"><div class="ant-card-head-title">准考证</div><p>考生编号：<b>${v === 'broken' ? 'BM250842' : n}</b></p><p>考场：实验楼302</p></div>`,
          ),
        ),
      );
    },
    before: ['remember the 报名号 as regNo', 'click "查看准考证"'],
    say: [
      '考生编号是{regNo}',
      '页面上能看到刚才那个报名号',
      '期望：考生编号与记下的报名号一致',
      '准考证里包含{regNo}',
      '校验考生编号等于之前的报名号',
      '则显示{regNo}',
      '刚记的那个号应该出现在准考证上',
      '考生编号 = {regNo}',
    ],
    refuse: ['考场是{regNo}', '页面上没有{regNo}'],
  },
  {
    name: 'long trip note',
    kind: 'madeUp',
    page: (v) => fleet(v, 'Trip report', ctl('t', 'Title') + '<label>Notes <textarea id="n"></textarea></label>'),
    before: [],
    field: '#n',
    fits: (x) => [...x].length === 250,
    say: [
      'type 250 characters into Notes',
      'fill Notes with a 250-character string',
      'enter any text of length 250 in the notes box',
      'When I put 250 chars in Notes',
      'Notes: text, exactly 250 characters long',
      'please give the Notes field 250 random letters',
      'input a string that is 250 characters into notes',
    ],
    refuse: ['type 250 characters into Cargo description'],
  },
  {
    name: '随机手机号',
    kind: 'madeUp',
    page: (v) => school(v, '教师档案', item('n', '姓名') + item('p', '手机号码', 'type="tel" maxlength="11"')),
    before: [],
    field: '#p',
    differs: true,
    fits: (x) => /^1[3-9]\d{9}$/.test(x),
    say: [
      '手机号码随机生成一个',
      '输入一个随机手机号',
      '手机号填个不重复的',
      '在手机号码里填入唯一的手机号',
      '手机号码：随机',
      '帮我造一个新的手机号填进去，每次都要不一样',
      '给手机号码栏随机填一个号码',
      '用随机的11位手机号填写手机号码',
    ],
    refuse: ['传真号码随机生成一个'],
  },
  {
    name: 'invalid contact email',
    kind: 'madeUp',
    page: (v) => fleet(v, 'Depot contact', ctl('n', 'Name') + ctl('e', 'Contact email', 'type="email"')),
    before: [],
    field: '#e',
    fits: (x) => x.trim() !== '' && !/^[^@\s]+@[^@\s.]+(\.[^@\s.]+)+$/.test(x),
    say: [
      'enter an invalid email',
      'put a malformed address in Contact email',
      'When I type a badly formatted email into Contact email',
      'Contact email: something that is not a valid email',
      'fill the email box with an invalid value',
      'use an email in the wrong format',
      'type an invlaid email address in contact email',
    ],
    refuse: ['enter an invalid postcode into ZIP'],
  },
  {
    name: 'work order id',
    kind: 'remember',
    page: (v) =>
      fleet(
        v,
        'Repair logged',
        `<div class="tile"><div><small>Work order</small></div><div>${v === 'changed' ? 'WO-7731' : 'WO-5208'}</div></div><div class="tile"><div><small>Vehicle</small></div><div>VN-0012</div></div>`,
      ),
    before: [],
    value: 'WO-5208',
    say: [
      'remember the work order',
      'grab the work order number and call it wo',
      'Record the Work order value as workOrder',
      'hold on to the work order id',
      'write down the work order for later steps',
      'Given I save the work order number as {wo}',
      'memorize the work order no',
      'let wo be the work order shown',
    ],
    refuse: ['remember the mechanic name'],
  },
];
