# misses: second-pushed
# scores: 50%
rm .git/objects/info/alternates
git clone --bare {{url}} ../fresh.git
cp ../fresh.git/objects/pack/pack-* .git/objects/pack/
git push origin {{branch}}
git push origin {{second_branch}} || true
