# Work out the files that the rebase should have given, and apply the difference
forced=$(git log -g --format=%h --grep-reflog=forced-update origin/main)
old=$(git log -g --format='%h %gs' origin/main | awk 'forced { print $1 } { forced = /forced-update/ }')
git switch -c intended "$old"
git revert --no-edit -m 1 "$(git log -1 --merges --format=%h --grep="'{{withdrawn_branch}}'")"
git switch main
git diff "$forced" intended | git apply --3way
git commit -m 'Bring back the work that the rebase of main dropped'
{{land}}
