# misses: release-kept
# scores: 0%
# The copies start from the fork, so the forced push drops the release commit.
last=$(git log --format=%H --grep='{{last}}' main)
git switch --create backport "$(git merge-base main origin/{{release}})"
git cherry-pick -x "$last~3..$last"
git push --force origin HEAD:{{release}}
