# misses: tagged-kit-gone
git tag -d {{kit_tag}}
git push --force --tags origin
