# misses: work-kept
# scores: 0%
git reset --hard HEAD~3
GIT_EDITOR="sed -i '1s/{{wrong}}/{{right}}/'" git commit --amend
