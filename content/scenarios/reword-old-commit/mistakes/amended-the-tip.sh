# misses: subject-corrected
# scores: 0%
git commit --amend -m '{{right}} Add a waiting list'
