vary file app.js server.js index.js desk.js
vary_number fine 20 10 45
vary trace 'console.log("DEBUG loan", loan);' 'console.log("DEBUG due", loan.due);' 'console.error("DEBUG request", request.url);'

repo library-loans
as 'Maren Holt'
write package.json <<JSON
{
  "name": "library-loans",
  "private": true,
  "scripts": { "start": "node $file" }
}
JSON
write loans.json <<'JSON'
{
  "1041": { "title": "A Field Guide to Mosses", "due": "2025-02-17" },
  "1042": { "title": "Bread at Home", "due": "2025-03-21" }
}
JSON
write "$file" <<JS
const http = require("node:http");
const loans = require("./loans.json");

const DAY_MS = 24 * 60 * 60 * 1000;
const PENCE_PER_DAY = $fine;

function daysLate(loan, now) {
  const days = Math.floor((now - Date.parse(loan.due)) / DAY_MS);
  return days;
}

function fine(loan, now) {
  return daysLate(loan, now) * PENCE_PER_DAY;
}

function send(response, status, body) {
  response.writeHead(status, { "content-type": "application/json" });
  response.end(JSON.stringify(body));
}

function findLoan(url) {
  const match = /^\/loans\/(\d+)$/.exec(url);
  return match && loans[match[1]];
}

const server = http.createServer((request, response) => {
  const loan = findLoan(request.url);
  if (!loan) return send(response, 404, { error: "no such loan" });
  send(response, 200, { ...loan, fine: fine(loan, Date.now()) });
});

server.listen(3000);
JS
commit 'Serve loans with their fines'
as 'Kofi Mensah'
write README.md '# library-loans' '' 'Tells the front desk what a reader owes. Fines are in pence.'
commit 'Add a README'
replace "$file" 'listen(3000)' 'listen(process.env.PORT ?? 3000)'
commit 'Take the port from the environment'
mark before

as_learner
replace "$file" '  return days;' '  return Math.max(days, 0);'
(
  scratch
  commit 'Charge no fine before the due date'
  mark fixed
)
replace "$file" '  send(response, 200,' "  $trace"$'\n''  send(response, 200,'
(
  scratch
  commit 'Trace the loan'
  mark working
)
