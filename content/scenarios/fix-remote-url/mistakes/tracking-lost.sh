# misses: tracking-kept
# scores: 67%
git remote remove origin
git remote add origin ~/new-server/tide-tables.git
git push --set-upstream origin {{branch}}
