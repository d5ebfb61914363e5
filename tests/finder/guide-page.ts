/** Each text of the page that the phrase guides are written for, in English and in Chinese. */
const TEXTS = `
Orders|订单 Reports|报表 Search|搜索 Name|姓名 Email|邮箱 City|城市 Paris|北京 Rome|上海 Delivery date|送达日期
Gift wrap|礼品包装 Newsletter|订阅邮件 Dark mode|深色模式 Shipping|配送方式 Standard|普通 Express|加急 Save|保存
Saved|保存成功 Customer|客户 Amount|金额 Status|状态 Alice|张三 Bob|李四 Paid|已付款 Open|待付款 Edit|编辑 Delete|删除
Edit order|编辑订单 Note|备注 Cancel|取消 Total|合计 Order number|订单号 Sign in|登录 Help|帮助 Inbox|收件箱 Archive|归档
Receipt|收据 Refund|退款`;

export function guidePage(language) {
  const pairs = [...TEXTS.matchAll(/([A-Z][a-z ]+)\|(\S+)/g)].map(([, en, zh]) => [en, { en, zh }[language]]);
  const t = Object.fromEntries(pairs);
  const row = (name, amount, status) => `<tr><td><input type="checkbox"><td>${t[name]}<td>${amount}<td>${t[status]}
    <td><button onclick="editor.showModal()">${t.Edit}</button> <button onclick="this.closest('tr').remove()">${t.Delete}</button>`;
  return `<title>${t.Orders}</title>
    <nav><a href="#orders">${t.Orders}</a> <a href="#reports">${t.Reports}</a> <button>${t['Sign in']}</button>
      <button title="${t.Help}">?</button> <button><i class="icon-gear" style="display:inline-block;width:14px;height:14px"></i></button></nav>
    <h1>${t.Orders}</h1>
    <form onsubmit="return false"><input type="search" placeholder="${t.Search}"></form>
    <p><label>${t.Name} <input></label> <label>${t.Email} <input type="email"></label>
      <label>${t['Delivery date']} <input type="date"></label>
    <p><label>${t.City} <select><option></option><option>${t.Paris}</option><option>${t.Rome}</option></select></label>
      <label><input type="checkbox"> ${t['Gift wrap']}</label> <label><input type="checkbox" checked> ${t.Newsletter}</label>
      <label><input type="checkbox" role="switch"> ${t['Dark mode']}</label> <label>${t.Receipt} <input type="file"></label>
    <fieldset><legend>${t.Shipping}</legend><label><input type="radio" name="s" checked> ${t.Standard}</label>
      <label><input type="radio" name="s"> ${t.Express}</label></fieldset>
    <p><button onclick="said.textContent = '${t.Saved}'">${t.Save}</button> <button disabled>${t.Refund}</button>
      <span role="status" id="said"></span>
    <table><thead><tr><th><th>${t.Customer}<th>${t.Amount}<th>${t.Status}<th></thead>
      <tbody>${row('Alice', 30, 'Paid')}${row('Bob', 12, 'Open')}</table>
    <dl><dt>${t.Total}<dd>42<dt>${t['Order number']}<dd>A-1001</dl>
    <p><span draggable="true">${t.Inbox}</span> <span ondragover="return false" ondrop="previousElementSibling.remove(); return false">${t.Archive}</span>
    <dialog id="editor"><h2>${t['Edit order']}</h2><label>${t.Note} <input></label>
      <button onclick="editor.close()">${t.Save}</button> <button onclick="editor.close()">${t.Cancel}</button></dialog>`;
}
