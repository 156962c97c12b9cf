# misses: rest-kept
# scores: 0%
# The setting is carried over, but the frost warning is lost.
git merge --strategy=ours --no-edit {{branch}}
value=$(git show {{branch}}:climate.ini | sed -n '/^\[{{house}}\]/{n;s/.* = //p}')
sed -i "s/^min_celsius:.*/min_celsius: $value/" houses/{{house}}.yaml
git commit --all -m 'Raise the minimum'
