# misses: work-kept
git fetch origin 'refs/pull/*:refs/remotes/pull/*'
git checkout {{old_tip}} -- .
git commit -m 'Restore the lost files'
{{land}}
