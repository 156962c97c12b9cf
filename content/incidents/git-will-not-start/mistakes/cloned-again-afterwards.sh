# misses: stash-kept
# scores: 80%
{{repair}}
{{land}}
git clone --no-checkout --branch {{branch}} {{url}} ../again
rm -rf .git
mv ../again/.git .git
git reset
git branch {{second_branch}} origin/{{second_branch}}
