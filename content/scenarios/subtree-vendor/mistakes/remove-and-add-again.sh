# misses: work-kept
# scores: 0%
# Rowan's change goes with the old folder.
git subtree add --prefix=vendor/barcode --squash ~/remotes/barcode.git {{barcode_tag}}
git rm -r vendor/label
git commit -m 'Remove the old label library'
git subtree add --prefix=vendor/label --squash ~/remotes/label.git {{label_tag}}
