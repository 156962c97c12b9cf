# misses: works
# scores: 25%
git merge --no-edit {{branch}}
sed -i 's/hire_cost "$hours"/hire_cost $((hours * 60))/' {{command}}
./test.sh
