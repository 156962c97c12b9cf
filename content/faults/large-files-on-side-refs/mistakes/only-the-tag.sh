# misses: branch-kit-gone
# scores: 33%
git push origin --delete {{kit_tag}}
