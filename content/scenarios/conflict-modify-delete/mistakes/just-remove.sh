# misses: setting-carried
# scores: 50%
git merge {{branch}} || true
git rm climate.ini
git commit --no-edit
