/** A first test on the demo shop. Every sentence but the last records exactly one step. */
export const demo = [
  '在邮箱输入 demo@example.com',
  '在密码输入 demo123',
  '点击登录',
  '把搜索词当成变量 searchKeyword，录制时先填 手机',
  '按回车',
  '点击加入购物车',
  '点击购物车链接',
  '点击去结算',
  '收货人填 张三',
  '点击提交订单',
  '应该看到 下单成功',
  '返回订单号，字段名 orderNumber',
  '完成',
];
