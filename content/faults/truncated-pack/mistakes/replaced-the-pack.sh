# misses: second-pushed
# scores: 0%
rm -f .git/objects/pack/*
git clone --bare {{url}} ../fresh.git
cp ../fresh.git/objects/pack/pack-* .git/objects/pack/
git push origin {{branch}} {{second_branch}} || true
