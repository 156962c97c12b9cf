# misses: sourdough-back
# scores: 33%
git merge --no-edit "$(git log -g --grep=sourdough --format=%h main | tail -n 1)"
