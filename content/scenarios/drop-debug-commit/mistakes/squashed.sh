# misses: others-kept
# scores: 50%
# The debugging is gone, but the four commits have become one.
git revert --no-edit "$(git log --format=%H --grep='{{debug}}')"
git reset --soft main
git commit -m 'Text owners before their appointments'
