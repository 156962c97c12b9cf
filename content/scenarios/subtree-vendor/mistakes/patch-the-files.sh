# misses: next-release-merges
# scores: 67%
# The files are right, but the history still names the old release.
git subtree add --prefix=vendor/barcode --squash ~/remotes/barcode.git {{barcode_tag}}
git -C ~/remotes/label.git diff {{label_old}} {{label_tag}} | git apply --index --directory=vendor/label
git commit -m 'Update label to {{label_tag}}'
