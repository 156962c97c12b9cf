# misses: clone-healthy
# scores: 70%
# Makes the second branch again without a starting point, so it has the wrong commits.
{{repair}}
{{land}}
git branch --force {{second_branch}}
