# misses: barcode-added
# scores: 67%
git subtree add --prefix=vendor/barcode --squash ~/remotes/barcode.git main
git subtree pull --prefix=vendor/label --squash ~/remotes/label.git {{label_tag}}
