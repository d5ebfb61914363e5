/** What fields, columns and parts of a site are called. */
export const things = `
username: user name, user id, login name, login id
account: account name
password: passwd, pwd, pw, passcode
confirm password: repeat password, password confirmation, retype password, re enter password, reenter password, password again, verify password
email: e mail, mail, email address, e mail address
phone: phone number, telephone, telephone number, tel, mobile, mobile number, mobile phone, cell phone
verification code: captcha, otp
name
full name
first name: given name, forename
last name: surname, family name
nickname
recipient name: recipient, consignee, receiver
sender
contact
address
shipping: delivery
billing
street
city: town
province
region
country
postcode: post code, postal code, zip, zip code, zipcode
company: organization, organisation
department: dept
position: job title
office
salary
role
permission
gender: sex
male
female
age
birthday: date of birth, birth date, birthdate, dob
date
time
start date
end date
calendar: 📅
today
year
month
keyword: search term, search word, search text
title
subject
description: desc
content
body
text
note: remark, memo
comment
message
notification
alert
error
warning
success
status
type: kind
category
tag: label
priority
level
color: colour
size
quantity: qty
count
price
amount
total: grand total, total amount, total price
subtotal
balance
discount
coupon: promo code, discount code, voucher, coupon code
stock: inventory
order
order number: order id, order no
tracking number: waybill number
number: num
id
code
product: goods
cart: basket, shopping cart, shopping bag, trolley, 🛒
customer: client
user
member
employee: staff
admin: administrator
author
owner
project
task
todo: to do
ticket
report
invoice
file
document
folder
catalog: catalogue
image: picture, photo
link
url
website
result
record
history
list
table
chart
home: homepage, home page
dashboard
overview
settings: setting, preferences, preference
option
profile
help
about: about us
menu
language
theme
dark mode
terms: terms and conditions, terms of service, terms of use
privacy
newsletter
all
active
completed
pending
draft
default
advanced
version
reason
method
action: operation
manage: management
system
server
database: db
value
rating: score
card number
per page: page size, rows per page, items per page, entries per page, results per page, records per page
threshold
rule
weight
environment
warehouse
hire date
due date: deadline
supplier: vendor
brand
channel
contract
service
finance
buyer
seller
loading
`;
