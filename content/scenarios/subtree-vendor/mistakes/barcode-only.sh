# misses: label-updated
# scores: 33%
git subtree add --prefix=vendor/barcode --squash ~/remotes/barcode.git {{barcode_tag}}
