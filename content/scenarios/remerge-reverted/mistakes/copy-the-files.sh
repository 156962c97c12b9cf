# misses: feature-whole
# scores: 17%
# Loses a later edit that main made to one of them.
git checkout origin/{{branch}} -- src
git commit -m 'Bring back {{branch}}'
git push origin main
