# misses: next-release-merges
# scores: 67%
git subtree add --prefix=vendor/barcode ~/remotes/barcode.git {{barcode_tag}}
git subtree pull --prefix=vendor/label --squash ~/remotes/label.git {{label_tag}}
