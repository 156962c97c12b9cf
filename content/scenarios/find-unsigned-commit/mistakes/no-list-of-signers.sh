# misses: forgery-tagged
# scores: 0%
# With no list to check against, every commit fails, starting with the newest.
for id in $(git rev-list --author='^Rosa Calder <' --author='^Emeka Obi <' main); do
  git verify-commit "$id" || break
done
git tag {{tag}} "$id"
