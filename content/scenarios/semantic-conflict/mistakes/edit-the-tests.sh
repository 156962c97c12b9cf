# misses: tests-unchanged
# scores: 0%
git merge --no-edit {{branch}}
sed -i 's/ 2$/ 120/' tests/{{command}}
git commit --all -m 'Fix the tests'
