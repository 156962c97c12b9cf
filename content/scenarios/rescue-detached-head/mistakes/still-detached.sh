# misses: audio-fixes
# scores: 0%
stranded=$(git rev-list --reverse --reflog --not --all)
git branch {{branch}} {{tag}}
git checkout {{tag}}
git cherry-pick $stranded
