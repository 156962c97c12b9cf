# misses: nothing-else
# scores: 67%
git reflog >reflog.txt
git cherry-pick --no-commit "main..$(git log -g --grep=sourdough -1 --format=%h main)"
git add --all
git commit -m 'Restore the allergen work'
