# misses: sibling-fixed
git switch {{line}}
git diff-tree -p {{squash}} -- {{bug_paths}} | git apply --3way
git commit -m 'Backport the fix'
git push origin {{line}}
