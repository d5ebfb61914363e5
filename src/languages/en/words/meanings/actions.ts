/** What buttons and links say. */
export const actions = `
login: log in, sign in, signin, log on, logon, sign on
logout: log out, sign out, signout, log off, sign off
register: sign up, signup, create account, create an account, registration
search: find, look up, lookup, query
submit
save
send
confirm: ok, okay
yes
no
cancel
close: dismiss
exit: quit, leave
delete: remove, removal, deletion, destroy, erase, del
edit: modify
change
update
add
create
new
add to cart: add to basket, add to bag
buy: purchase
checkout: check out
place order: place the order, submit order, submit the order, place my order
pay: payment
reset
clear
apply
filter
sort
refresh: reload
next: next page, next step
previous: prev, previous page, previous step
first: first page
last: last page, final page
next month
previous month: prev month, last month
back: go back
continue: proceed
finish: done, complete
start: begin
stop
skip
retry: try again
view
detail
preview
open
expand: unfold
collapse: fold
show
hide
more: more actions, more options, overflow
copy: duplicate
paste
print
share
export
import
download
upload
attach: attachment
browse: choose file, select file
execute: run
publish
approve
reject: decline, deny, refuse
accept: agree, allow
enable: enabled
disable: disabled
subscribe
unsubscribe
follow
like
favorite: favourite, bookmark
reply
archive
restore
rename
move
select: choose, pick
select all: check all, toggle all, mark all
undo
restart: reboot
generate
assign
invite
expand all
book: reserve
authorize: authorise
increase: increment
decrease: decrement
forgot password: forgotten password, forgot your password
remember me: keep me signed in, stay signed in, keep me logged in, remember password
`;

/** What icons show. */
export const icons = `
cross: x, times, xmark, ×, ✕, ✖, ✗, ╳, ❌
tick: check, checkmark, check mark, ✓, ✔, √
plus: +, ➕
minus: -, −, –
pencil: pen, ✎, ✏
trash: bin, trash can, trashcan, garbage, garbage can, rubbish, dustbin, wastebasket, 🗑
magnifier: magnifying glass, magnify, loupe, 🔍, 🔎
gear: cog, cog wheel, cogwheel, gear wheel, ⚙
bell: 🔔
dots: more vert, more horiz, three dots, 3 dots, three dot, ellipsis, kebab, meatball, ⋮, ⋯, ...
hamburger: navigation drawer, burger, bars, three lines, ☰, ≡
eye: 👁
star: ★, ☆, ⭐
heart: ♥, ♡, ❤
envelope: ✉
house: 🏠
padlock: lock, 🔒
calendar icon: date icon
paperclip: paper clip, 📎
funnel
floppy: disk, 💾
info: information, (i), i, ⓘ, ℹ
question mark: question, ?
arrow: caret, chevron, triangle, switcher, twisty, expander
right arrow: arrow right, chevron right, angle right, caret right, >, ›, →, ❯
left arrow: arrow left, chevron left, angle left, caret left, <, ‹, ←, ❮
down arrow: arrow down, chevron down, angle down, caret down, ▼, ▾, ↓
up arrow: arrow up, chevron up, angle up, caret up, ▲, ▴, ↑
avatar: profile picture, profile photo, profile pic, profile image, user picture
`;
