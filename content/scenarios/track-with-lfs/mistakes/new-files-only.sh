# misses: logo-converted
# scores: 86%
# The rule does nothing to the logo until it is staged again.
git lfs install
git lfs track '*.{{kind}}'
git add .gitattributes design/bottle-label.{{kind}} design/posters
git commit -m 'Add the label and poster, in LFS'
git push
