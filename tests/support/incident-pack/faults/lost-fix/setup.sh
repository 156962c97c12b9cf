draw bug fix
pick_commit place 0 100 --no-merges
back_to "$place^"
change "$bug"
fixed=$(git rev-parse HEAD)
back_to "$place"
as 'Owen Pritchard'
tick
git merge -q -s ours -m "Merge branch '$bug_branch'" "$fixed"
replace_commit "$place"
