# misses: rest-unmoved
# scores: 0%
stranded=$(git rev-list --reverse --reflog --not --all)
git switch --create {{branch}} {{tag}}
git cherry-pick $stranded
git tag --force {{tag}}
