vary branch payments card-billing online-sales take-cards
vary subject 'Add refund flow' 'Refund cancelled bookings' 'Give money back on cancellation'
vary_number fee 50 20 95
vary_number later 2 1 4

repo box-office
as 'Hana Novak'
write README.md '# box-office' '' 'Sells seats for the Corn Exchange cinema. Prices are in pence.'
write seats.py 'ROWS = "ABCDEFGH"' 'SEATS_PER_ROW = 14'
commit 'Lay out the auditorium'
as 'Callum Reid'
write prices.py 'PRICES = {"adult": 950, "child": 600}'
commit 'Set ticket prices'

as_learner
git switch -q -c "$branch"
write billing.py <<PY
from prices import PRICES

BOOKING_FEE = $fee


def total(tickets):
    return sum(PRICES[kind] for kind in tickets) + BOOKING_FEE
PY
commit 'Work out the total for a booking'
append billing.py '' '' 'def charge(gateway, card, tickets):' '    return gateway.charge(card, total(tickets))'
commit 'Charge a card through the gateway'
write refunds.py <<'PY'
from billing import BOOKING_FEE


def refund(gateway, charge):
    """Gives back everything but the booking fee."""
    return gateway.refund(charge.id, charge.amount - BOOKING_FEE)
PY
commit "$subject"
mark lost

tick
git switch -q main
git branch -q -D "$branch"

append seats.py 'WHEELCHAIR_SPACES = ["A1", "A2", "A13", "A14"]'
commit 'Set aside wheelchair spaces'
if ((later > 1)); then
  append README.md '' 'Row A is nearest the screen.'
  commit 'Say which way the rows run'
fi
if ((later > 2)); then
  append prices.py 'MATINEE_DISCOUNT = 200'
  commit 'Make matinees cheaper'
fi
if ((later > 3)); then
  append seats.py 'RESTRICTED_VIEW = ["H1", "H14"]'
  commit 'List the seats behind the pillars'
fi
mark main
