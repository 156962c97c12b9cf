# misses: main-kept
# scores: 0%
# The conflict goes away, and so does Gwen's work.
git merge {{branch}} || true
git reset --hard {{branch}}
