# misses: merged
# scores: 50%
git cherry-pick {{branch}}
value=$(git show {{branch}}:climate.ini | sed -n '/^\[{{house}}\]/{n;s/.* = //p}')
sed -i "s/^min_celsius:.*/min_celsius: $value/" houses/{{house}}.yaml
git commit --all -m 'Raise the minimum'
