vary live preview kiosk staging
vary private try-offline-mode sketch-quiz idea-night-tours
vary_number unpushed 2 0 3
branches=(audio-tour floor-plan large-print opening-hours)
subjects=('Add an audio tour' 'Add a floor plan' 'Offer the guide in large print' 'Give the opening hours')
texts=('Press the number shown beside each case.' 'Ground floor: Romans. First floor: textiles.'
  'Large-print copies are kept at the front desk.' 'We open from ten until five, Tuesday to Sunday.')
value unfinished "${branches[unpushed]}"
value done_a "${branches[(unpushed + 1) % 4]}"
value done_b "${branches[(unpushed + 2) % 4]}"
value done_c "${branches[(unpushed + 3) % 4]}"

repo museum-guide
as 'Judith Amory'
write README.md '# museum-guide' '' "The visitors' guide to the county museum. The screen in the foyer shows \`$live\`."
write pages/welcome.md 'Welcome to the county museum.'
commit 'Start the guide'
git branch "$live"
mark live
append pages/welcome.md 'Entry is free.'
commit 'Say that entry is free'
mark own-main

as_learner
for n in 0 1 2 3; do
  git switch -q --create "${branches[n]}" main
  write "pages/${branches[n]}.md" "${texts[n]}"
  commit "${subjects[n]}"
done
remote origin
git push -q -u origin --all

git switch -q "$unfinished"
write "pages/cy/$unfinished.md" 'Gofynnwch wrth y dderbynfa am fanylion.'
commit 'Start the Welsh version of the page'
mark unfinished
git switch -q --create "$private" main
write notes.md 'Ask the education team what schools would want from this.'
commit 'Note down an idea'
mark private
git switch -q main

(
  elsewhere origin
  as 'Judith Amory'
  for branch in "${branches[@]}"; do
    tick
    git merge -q --no-ff -m "Merge branch '$branch'" "origin/$branch"
  done
  git push -q origin main "${branches[@]/#/:}"
  mark main
)
