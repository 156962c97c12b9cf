# misses: main-back
# scores: 0%
# The work is still committed, so nothing is staged.
git switch --create unfinished
git branch --force main HEAD~{{count}}
