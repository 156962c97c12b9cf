vary old try-stuff experiment wip-2 scratch
vary new seat-picker choose-seats seat-map pick-a-seat
vary teammate 'Oskar Lind' 'Nadia Rahman' 'Theo Baptiste'
value name "${teammate%% *}"

repo cinema-seats
as 'Pauline Roy'
write README.md '# cinema-seats' '' 'Sells tickets for the two screens of the Regal.'
write screens.rb 'SCREENS = {' '  one: { rows: "A".."M", seats: 18 },' '  two: { rows: "A".."F", seats: 10 }' '}.freeze'
commit 'Describe the two screens'
write tickets.rb 'def price(age) = age < 16 ? 550 : 900'
commit 'Price tickets by age'
remote origin
git push -q -u origin main
mark main

git switch -q --create "$old"
as_learner
write picker.rb 'def seats(screen) = screen[:rows].flat_map { |row| (1..screen[:seats]).map { |n| "#{row}#{n}" } }'
commit 'List the seats of a screen'
append picker.rb 'def free(screen, sold) = seats(screen) - sold'
commit 'Leave out seats that are sold'
git push -q -u origin "$old"
mark yours

(
  elsewhere origin
  git switch -q "$old"
  as "$teammate"
  write access.rb 'WHEELCHAIR_SPACES = %w[A1 A2].freeze'
  commit 'Set aside spaces for wheelchairs'
  git push -q origin "$old"
  mark latest
)
