# misses: works
# scores: 25%
# A large number is taken for minutes, so a hire of a week is quoted wrongly.
git merge --no-edit {{branch}}
sed -i 's/hire_cost "$hours"/hire_cost $((hours < 120 ? hours * 60 : hours))/' {{command}}
git commit --all --message 'Accept hours or minutes'
