# misses: pointer-published
# scores: 40%
# The recorded commit is replaced by the rebase, and never published.
git -C vendor/units commit --all -m 'Use the imperial pint'
git commit --all -m 'Update units for the imperial pint'
git -C vendor/units pull --rebase origin {{branch}}
git -C vendor/units push origin HEAD:{{branch}}
git push
