# misses: history-light
# scores: 0%
git add design
git commit -m 'Add the label and poster'
git push
git lfs install
git lfs track '*.{{kind}}'
git add .gitattributes
git add --renormalize design
git commit --amend --no-edit
git push --force
