# misses: rule-shared
# scores: 71%
# The shell turns the patterns into today's three names.
git lfs install
git lfs track design/*.{{kind}} design/posters/*.{{kind}}
git add .gitattributes design
git add --renormalize design
git commit -m 'Keep design files in LFS'
git push
