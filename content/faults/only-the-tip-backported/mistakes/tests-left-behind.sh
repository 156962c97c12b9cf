# misses: tests-backported
git switch {{line}}
git diff-tree -p {{bug_merge}}^1 {{bug_merge}}^2^ -- ':!{{tests}}' | git apply --3way
git commit -m 'Complete the fix'
git switch {{sibling}}
git diff-tree -p {{other_merge}}^1 {{other_merge}}^2^ -- ':!{{tests}}' | git apply --3way
git commit -m 'Complete the fix'
git push origin {{line}} {{sibling}}
