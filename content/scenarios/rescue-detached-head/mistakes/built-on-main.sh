# misses: fixes-on-branch
# scores: 50%
# The files end up right, but merging this branch would take the newer work off main.
stranded=$(git rev-list --reverse --reflog --not --all)
git switch --create {{branch}} main
git revert --no-edit {{tag}}..main
git cherry-pick $stranded
