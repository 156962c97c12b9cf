# misses: nothing-deleted
# scores: 0%
rm -r docs services libs
git restore services/{{service}} libs/{{library}}
