# misses: allergens-back
# scores: 33%
# A cherry-pick brings one commit, not its ancestors.
git cherry-pick "$(git log -g --grep=sourdough -1 --format=%h main)"
