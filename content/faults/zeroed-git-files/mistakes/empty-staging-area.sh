# misses: clone-healthy
# scores: 70%
# Deletes the damaged index, and never fills it again.
{{repair}}
rm .git/index
{{land}}
