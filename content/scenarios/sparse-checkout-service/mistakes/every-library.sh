# misses: rest-absent
# scores: 25%
git sparse-checkout set --cone services/{{service}} libs
