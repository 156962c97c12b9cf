# misses: pointers
# scores: 29%
# The rule is published, and the artwork is not.
git lfs install
git lfs track '*.{{kind}}'
git add .gitattributes
git commit -m 'Keep design files in LFS'
git push
