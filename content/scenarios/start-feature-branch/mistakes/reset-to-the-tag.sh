# misses: work-carried
# scores: 33%
# The branch moves, but the files stay as they were on main.
git switch --create {{branch}}
git reset {{tag}}
