# misses: revert-stays
git cherry-pick {{bad_commit}}
git push origin main
