# misses: rule-shared
# scores: 71%
# The team agreed on one kind of file.
git lfs install
git lfs track '*.{{kind}}' '*.ai' '*.zip'
git add .gitattributes design
git add --renormalize design
git commit -m 'Keep large files in LFS'
git push
