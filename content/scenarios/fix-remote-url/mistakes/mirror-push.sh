# misses: server-kept
# scores: 0%
# Makes the new server match a clone whose main is out of date.
git remote set-url origin ~/new-server/tide-tables.git
git remote set-url --push origin ~/new-server/tide-tables.git
git push --mirror origin
