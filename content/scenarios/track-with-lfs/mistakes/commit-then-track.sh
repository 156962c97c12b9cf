# misses: history-light
# scores: 0%
git add design
git commit -m 'Add the label and poster'
git lfs install
git lfs track '*.{{kind}}'
git add .gitattributes
git add --renormalize design
git commit -m 'Move design files to LFS'
git push
