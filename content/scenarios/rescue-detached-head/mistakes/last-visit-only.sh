# misses: fixes-on-branch
# scores: 25%
git branch {{branch}} 'HEAD@{1}'
