export const actions = `
login: 登录, 登陆, 登入, 登錄
logout: 退出登录, 退出登陆, 退出系统, 注销, 登出, 安全退出
register: 注册, 创建账号, 创建账户
search: 搜索, 查询, 查找, 搜寻, 检索, 搜一下, 搜
submit: 提交, 递交
save: 保存, 存储, 储存
send: 发送, 发出
confirm: 确定, 确认
yes: 是, 是的
no: 否
cancel: 取消
close: 关闭, 关掉, 关上
exit: 退出, 离开
delete: 删除, 移除, 删掉, 删去, 去掉, 删
edit: 编辑, 修改
change: 更改, 变更, 更换
update: 更新
add: 添加, 增加, 新增, 加入, 加
create: 创建, 新建, 建立
new: 新
add to cart: 加入购物车, 添加到购物车, 加到购物车, 放入购物车, 加购
buy: 购买, 买
checkout: 结算, 结账, 去结算
place order: 下单, 提交订单
pay: 支付, 付款
reset: 重置, 重设, 复位
clear: 清空, 清除
apply: 应用
filter: 筛选, 过滤
sort: 排序
refresh: 刷新
next: 下一页, 下页, 下一步, 下一个, 下一张, 后一页
previous: 上一页, 上页, 上一步, 上一个, 上一张, 前一页
first: 第一页
last: 末页, 尾页, 最后一页
next month: 下个月, 下一月, 下月
previous month: 上个月, 上一月, 上月
back: 返回, 后退
continue: 继续
finish: 完成
start: 开始
stop: 停止
skip: 跳过
retry: 重试
view: 查看, 浏览
detail: 详情, 详细, 明细
preview: 预览
open: 打开
expand: 展开
collapse: 收起, 折叠
show: 显示
hide: 隐藏
more: 更多, 更多操作
copy: 复制, 拷贝
paste: 粘贴
print: 打印
share: 分享
export: 导出
import: 导入
download: 下载
upload: 上传
attach: 附件
browse: 选择文件
execute: 执行, 运行
publish: 发布
approve: 批准, 通过, 审批
reject: 拒绝, 驳回
accept: 接受, 同意, 允许
enable: 启用, 开启
disable: 禁用, 停用
subscribe: 订阅
unsubscribe: 退订
follow: 关注
like: 点赞, 赞
favorite: 收藏
reply: 回复
archive: 归档
restore: 恢复, 还原
rename: 重命名
move: 移动
select: 选择
select all: 全选
undo: 撤销
restart: 重启
generate: 生成
assign: 分配, 指派
invite: 邀请
expand all: 全部展开
book: 预订, 预约
authorize: 授权
increase: 增大
decrease: 减少, 减小
forgot password: 忘记密码, 找回密码
remember me: 记住我, 记住密码, 自动登录
`;

export const icons = `
cross: 叉, 叉号, 叉叉, 小叉
tick: 对勾, 对号, 打勾, 勾, 钩
plus: 加号
minus: 减号
pencil: 铅笔, 笔
trash: 垃圾桶, 垃圾箱
magnifier: 放大镜
gear: 齿轮
bell: 铃铛, 小铃铛
dots: 三个点, 三点, 省略号
hamburger: 汉堡, 三条杠, 三条线, 三横线
eye: 眼睛, 小眼睛
star: 星星, 星号, 星标, 星
heart: 爱心, 心形
envelope: 信封
house: 房子
padlock: 锁
calendar icon: 日历图标
paperclip: 回形针
funnel: 漏斗
floppy: 软盘
info: 感叹号
question mark: 问号
arrow: 箭头, 三角, 三角形
right arrow: 右箭头
left arrow: 左箭头
down arrow: 下箭头, 向下箭头
up arrow: 上箭头, 向上箭头
avatar: 头像
`;
