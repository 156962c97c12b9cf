# Find the last old tip in the reflog of origin/main, and merge it
git reflog show origin/main
# The entry below each forced update is the tip that it replaced.
tips=$(git log -g --format='%h %gs' origin/main | awk 'forced { print $1 } { forced = /forced-update/ }')
git log --oneline --graph $tips --not main
# One is the merge of the unwanted branch. The other is the accident.
old=$(git log --no-walk --format=%h --invert-grep --grep="'{{withdrawn_branch}}'" $tips)
git log --oneline --left-right --cherry-mark "main...$old"
git merge -m 'Bring back the commits that a force push removed' "$old"
{{test}}
{{land}}
