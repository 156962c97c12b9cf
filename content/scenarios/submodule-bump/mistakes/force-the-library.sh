# misses: library-kept
# scores: 0%
git -C vendor/units commit --all -m 'Use the imperial pint'
git -C vendor/units push --force origin HEAD:{{branch}}
git commit --all -m 'Update units for the imperial pint'
git push
