# misses: last-version
# scores: 63%
# Takes the dangling tip, and not its parent.
{{repair}}
git merge --no-edit "$(git log --no-walk --format=%H --grep='Try a cache' $lost)"
{{land}}
