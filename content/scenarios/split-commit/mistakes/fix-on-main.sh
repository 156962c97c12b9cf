# misses: main-unmoved
# scores: 0%
git switch main
sed -i 's/math.floor/math.ceil/' {{file}}
git commit --all -m 'Round part of a half hour up'
git rebase main {{branch}}
