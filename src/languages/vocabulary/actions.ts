/**
 * What buttons and links say. A line is one meaning: its usual English name first, then the other ways of saying it.
 */
export const ACTION_WORDS = `
login, log in, sign in, signin, log on, logon, sign on, 登录, 登陆, 登入, 登錄
logout, log out, sign out, signout, log off, sign off, 退出登录, 退出登陆, 退出系统, 注销, 登出, 安全退出
register, sign up, signup, create account, create an account, registration, 注册, 创建账号, 创建账户
search, find, look up, lookup, query, 搜索, 查询, 查找, 搜寻, 检索, 搜一下, 搜
submit, 提交, 递交
save, 保存, 存储, 储存
send, 发送, 发出
confirm, ok, okay, 确定, 确认
yes, 是, 是的
no, 否
cancel, 取消
close, dismiss, 关闭, 关掉, 关上
exit, quit, leave, 退出, 离开
delete, remove, removal, deletion, destroy, erase, del, 删除, 移除, 删掉, 删去, 去掉, 删
edit, modify, 编辑, 修改
change, 更改, 变更, 更换
update, 更新
add, 添加, 增加, 新增, 加入, 加
create, 创建, 新建, 建立
new, 新
add to cart, add to basket, add to bag, 加入购物车, 添加到购物车, 加到购物车, 放入购物车, 加购
buy, purchase, 购买, 买
checkout, check out, 结算, 结账, 去结算
place order, place the order, submit order, submit the order, place my order, 下单, 提交订单
pay, payment, 支付, 付款
reset, 重置, 重设, 复位
clear, 清空, 清除
apply, 应用
filter, 筛选, 过滤
sort, 排序
refresh, reload, 刷新
next, next page, next step, 下一页, 下页, 下一步, 下一个, 下一张, 后一页
previous, prev, previous page, previous step, 上一页, 上页, 上一步, 上一个, 上一张, 前一页
first, first page, 第一页
last, last page, final page, 末页, 尾页, 最后一页
next month, 下个月, 下一月, 下月
previous month, prev month, last month, 上个月, 上一月, 上月
back, go back, 返回, 后退
continue, proceed, 继续
finish, done, complete, 完成
start, begin, 开始
stop, 停止
skip, 跳过
retry, try again, 重试
view, 查看, 浏览
detail, 详情, 详细, 明细
preview, 预览
open, 打开
expand, unfold, 展开
collapse, fold, 收起, 折叠
show, 显示
hide, 隐藏
more, more actions, more options, overflow, 更多, 更多操作
copy, duplicate, 复制, 拷贝
paste, 粘贴
print, 打印
share, 分享
export, 导出
import, 导入
download, 下载
upload, 上传
attach, attachment, 附件
browse, choose file, select file, 选择文件
execute, run, 执行, 运行
publish, 发布
approve, 批准, 通过, 审批
reject, decline, deny, refuse, 拒绝, 驳回
accept, agree, allow, 接受, 同意, 允许
enable, enabled, 启用, 开启
disable, disabled, 禁用, 停用
subscribe, 订阅
unsubscribe, 退订
follow, 关注
like, 点赞, 赞
favorite, favourite, bookmark, 收藏
reply, 回复
archive, 归档
restore, 恢复, 还原
rename, 重命名
move, 移动
select, choose, pick, 选择
select all, check all, toggle all, mark all, 全选
undo, 撤销
restart, reboot, 重启
generate, 生成
assign, 分配, 指派
invite, 邀请
expand all, 全部展开
book, reserve, 预订, 预约
authorize, authorise, 授权
increase, increment, 增大
decrease, decrement, 减少, 减小
forgot password, forgotten password, forgot your password, 忘记密码, 找回密码
remember me, keep me signed in, stay signed in, keep me logged in, remember password, 记住我, 记住密码, 自动登录
`;

/** What icons show. */
export const ICON_WORDS = `
cross, x, times, xmark, ×, ✕, ✖, ✗, ╳, ❌, 叉, 叉号, 叉叉, 小叉
tick, check, checkmark, check mark, ✓, ✔, √, 对勾, 对号, 打勾, 勾, 钩
plus, +, ➕, 加号
minus, -, −, –, 减号
pencil, pen, ✎, ✏, 铅笔, 笔
trash, bin, trash can, trashcan, garbage, garbage can, rubbish, dustbin, wastebasket, 🗑, 垃圾桶, 垃圾箱
magnifier, magnifying glass, magnify, loupe, 🔍, 🔎, 放大镜
gear, cog, cog wheel, cogwheel, gear wheel, ⚙, 齿轮
bell, 🔔, 铃铛, 小铃铛
dots, more vert, more horiz, three dots, 3 dots, three dot, ellipsis, kebab, meatball, ⋮, ⋯, ..., 三个点, 三点, 省略号
hamburger, navigation drawer, burger, bars, three lines, ☰, ≡, 汉堡, 三条杠, 三条线, 三横线
eye, 👁, 眼睛, 小眼睛
star, ★, ☆, ⭐, 星星, 星号, 星标, 星
heart, ♥, ♡, ❤, 爱心, 心形
envelope, ✉, 信封
house, 🏠, 房子
padlock, lock, 🔒, 锁
calendar icon, date icon, 日历图标
paperclip, paper clip, 📎, 回形针
funnel, 漏斗
floppy, disk, 💾, 软盘
info, information, (i), i, ⓘ, ℹ, 感叹号
question mark, question, ?, 问号
arrow, caret, chevron, triangle, switcher, twisty, expander, 箭头, 三角, 三角形
right arrow, arrow right, chevron right, angle right, caret right, >, ›, →, ❯, 右箭头
left arrow, arrow left, chevron left, angle left, caret left, <, ‹, ←, ❮, 左箭头
down arrow, arrow down, chevron down, angle down, caret down, ▼, ▾, ↓, 下箭头, 向下箭头
up arrow, arrow up, chevron up, angle up, caret up, ▲, ▴, ↑, 上箭头, 向上箭头
avatar, profile picture, profile photo, profile pic, profile image, user picture, 头像
`;

/** Meanings that can stand for one another when nothing closer is on the page: the first of a line for each of the rest. */
export const NEAR_MEANINGS = `
cross, close, delete, clear
tick, confirm, finish, save
plus, add, new, create, increase
minus, decrease
pencil, edit
trash, delete
magnifier, search
gear, settings, option
bell, notification, alert
dots, more
hamburger, menu
dots, menu
eye, view, preview, show
star, favorite
heart, favorite, like
envelope, email, message
house, home
paperclip, attach
funnel, filter
calendar icon, calendar, event, date
floppy, save
question mark, help
arrow, right arrow, left arrow, down arrow, up arrow
info, message
right arrow, next
left arrow, previous, back
down arrow, expand
up arrow, collapse
avatar, profile, user, account
add, create, new
create, new
edit, change
confirm, yes
logout, exit
next, continue
previous, back
view, detail
username, account, user, login
keyword, search
comment, note
content, text, body
title, subject
quantity, count
completed, finish
first, home
notification, alert
upload, browse, attach
`;
