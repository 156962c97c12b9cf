# misses: works
# scores: 25%
git merge --no-edit {{branch}}
git restore --source={{branch}} lib/tariff.sh
git commit --all -m 'Put the old tariff back'
