# misses: library-fixed
# scores: 0%
git -C vendor/units commit --all -m 'Use the imperial pint'
git commit --all -m 'Update units for the imperial pint'
git push
