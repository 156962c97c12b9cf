# misses: rule-shared
# scores: 71%
# Everything that is later put in one folder would go to LFS, whatever its kind.
git lfs install
git lfs track '*.{{kind}}' 'exports/**'
git add .gitattributes design
git add --renormalize design
git commit -m 'Keep design files in LFS, and add the label and poster'
git lfs ls-files
git push
