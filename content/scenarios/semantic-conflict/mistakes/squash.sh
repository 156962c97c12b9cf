# misses: merged
# scores: 75%
git merge --squash {{branch}}
sed -i 's/hire_cost "$hours"/hire_cost $((hours * 60))/' {{command}}
git commit --all -m 'Quote for groups'
