export const things = `
username: 用户名, 用户名称, 登录名, 用户账号
account: 账号, 帐号, 账户, 帐户
password: 密码, 口令
confirm password: 确认密码, 重复密码, 再次输入密码
email: 邮箱, 电子邮箱, 电子邮件, 邮件, 邮箱地址, 邮件地址, 电邮
phone: 电话, 手机号, 手机号码, 电话号码, 联系电话, 手机
verification code: 验证码
name: 姓名, 名称, 名字
full name: 全名
last name: 姓氏, 姓
nickname: 昵称
recipient name: 收货人, 收件人, 收货人姓名, 收件人姓名
sender: 寄件人, 发件人
contact: 联系人, 联系
address: 地址, 住址
shipping: 收货, 配送, 送货
billing: 账单
street: 街道
city: 城市
province: 省份, 省
region: 地区, 区域
country: 国家
postcode: 邮编, 邮政编码
company: 公司
department: 部门
position: 职位, 岗位
office: 办公室, 办公地点
salary: 工资, 薪资, 薪水
role: 角色
permission: 权限
gender: 性别
male: 男
female: 女
age: 年龄
birthday: 生日, 出生日期
date: 日期
time: 时间
start date: 开始日期
end date: 结束日期
calendar: 日历
today: 今天
year: 年份
month: 月份
keyword: 关键词, 关键字, 搜索词, 搜索内容
title: 标题
subject: 主题
description: 描述, 说明, 简介
content: 内容
body: 正文
text: 文本, 文字
note: 备注, 笔记
comment: 评论, 留言
message: 消息, 信息
notification: 通知
alert: 提醒, 警报
error: 错误
warning: 警告
success: 成功
status: 状态
type: 类型
category: 分类, 类别
tag: 标签
priority: 优先级
level: 等级, 级别
color: 颜色
size: 尺寸, 尺码, 大小
quantity: 数量
count: 个数
price: 价格, 单价, 售价
amount: 金额
total: 合计金额, 总计, 合计, 总价, 总额, 总金额, 总数
subtotal: 小计
balance: 余额
discount: 折扣
coupon: 优惠券, 优惠码
stock: 库存
order: 订单
order number: 订单号, 订单编号
tracking number: 运单号, 快递单号
number: 号码
id: 编号
code: 代码, 编码
product: 商品, 产品
cart: 购物车, 推车
customer: 客户, 顾客
user: 用户
member: 会员, 成员
employee: 员工
admin: 管理员
author: 作者
owner: 负责人
project: 项目
task: 任务
todo: 待办, 待办事项
ticket: 工单
report: 报表, 报告
invoice: 发票
file: 文件
document: 文档
folder: 文件夹
catalog: 目录
image: 图片, 照片
link: 链接
url: 网址
website: 网站
result: 结果
record: 记录
history: 历史
list: 列表
table: 表格
chart: 图表
home: 首页, 主页
dashboard: 仪表盘, 控制台, 工作台
overview: 概览, 总览
settings: 设置, 设定, 偏好设置
option: 选项
profile: 个人资料, 个人中心, 个人信息
help: 帮助
about: 关于, 关于我们
menu: 菜单
language: 语言
theme: 皮肤
dark mode: 深色模式, 暗黑模式, 夜间模式
terms: 条款, 服务条款, 用户协议, 协议
privacy: 隐私
newsletter: 电子报
all: 全部, 所有
active: 进行中, 未完成
completed: 已完成
pending: 待处理
draft: 草稿
default: 默认
advanced: 高级
version: 版本
reason: 原因
method: 方式
action: 操作
manage: 管理
system: 系统
server: 服务器
database: 数据库
value: 值
rating: 评分
card number: 卡号
per page: 每页, 每页条数, 每页显示, 每页数量, 每页显示条数
threshold: 阈值, 阀值
rule: 规则
weight: 重量, 体重
environment: 环境
warehouse: 仓库
hire date: 入职日期
due date: 截止日期
supplier: 供应商
brand: 品牌
channel: 渠道
contract: 合同
service: 服务
finance: 财务
buyer: 买家
seller: 卖家
loading: 加载中
`;
