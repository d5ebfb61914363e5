// How meanings stand to one another. They go by their English names, and hold in every language.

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

/** What the rows and cards of a site usually are. */
export const CATEGORIES =
  `post article order task todo email message song album book ticket product record file document folder photo video
comment review customer user member student patient employee candidate person contact job course class hotel room
flight train dish shop server project note invoice appointment event booking question loan plan address news report
account rule request transaction notification playlist version issue department`.split(/\s+/);
