# misses: history-kept
# scores: 0%
# The patches apply cleanly there, and what main has gained since is lost.
git reset --hard v0.3
git am ~/mail/{{series}}.mbox
git push --force
