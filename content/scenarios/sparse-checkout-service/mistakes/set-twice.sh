# misses: selection-present
# scores: 25%
# The second selection replaces the first.
git sparse-checkout set --cone libs/{{library}}
git sparse-checkout set --cone services/{{service}}
